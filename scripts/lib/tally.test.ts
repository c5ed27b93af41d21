import { expect, test } from 'vitest'
import { formatTally, summaries, tally } from './tally.ts'

test.each([
  [
    'forge',
    'Ran 9 test suites in 2s (3s CPU time): 70 tests passed, 2 failed, 1 skipped (73 total)',
  ],
  ['vitest', ' Test Files  1 failed | 5 passed (6)\n      Tests  2 failed | 70 passed | 1 skipped'],
  [
    'playwright',
    '  2 failed\n    a.spec.ts › 3 passed\n  1 skipped\n  \x1b[32m70 passed\x1b[39m (2m)',
  ],
] as const)('reads the totals of %s', (runner, output) => {
  expect(tally(output, summaries[runner], false)).toEqual({ passed: 70, failed: 2, skipped: 1 })
})

test('counts a runner that crashed, or ran nothing, as a failure', () => {
  expect(tally('      Tests  4 passed (4)', summaries.vitest, false).failed).toBe(1)
  expect(tally('No tests found', summaries.vitest, true).failed).toBe(1)
})

test('adds the suites up in one line', () => {
  const suite = { passed: 3, failed: 1, skipped: 0 }
  expect(formatTally([suite, suite])).toBe('6 passed, 2 failed')
})
