import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { fromRoot } from '../lib/root.ts'
import { applyFault, faults } from './faults.ts'

test('each deliberate fault still changes exactly one line of the contract', () => {
  expect(faults.length).toBeGreaterThanOrEqual(20)
  for (const fault of faults) {
    const source = readFileSync(fromRoot(fault.file), 'utf8')
    const lines = source.split('\n')
    const changed = applyFault(source, fault)
      .split('\n')
      .filter((line, number) => line !== lines[number])
    expect(changed, fault.name).toHaveLength(1)
  }
})

test('a fault whose line is gone is an error, not a pass', () => {
  expect(() => applyFault('contract Empty {}', faults[0])).toThrow('fits 0 places')
})
