import { stripVTControlCharacters } from 'node:util'

export interface Tally {
  passed: number
  failed: number
  skipped: number
}

/** The closing lines of each runner, which hold its totals. */
export const summaries = {
  forge: /^Ran \d+ test suites? in .*$/gm,
  vitest: /^\s+Tests {2}.*$/gm,
  playwright: /^ {2}\d+ (passed|failed|skipped)\b.*$/gm,
}

/** A runner that exits non-zero counts as a failure, whatever it printed. So does one that ran nothing. */
export function tally(output: string, summary: RegExp, succeeded: boolean): Tally {
  const text = stripVTControlCharacters(output).match(summary)?.join('\n') ?? ''
  const count = (word: string): number =>
    Number([...text.matchAll(new RegExp(`(\\d+) (?:tests? )?${word}`, 'g'))].at(-1)?.[1] ?? 0)
  const passed = count('passed')
  const failed = Math.max(count('failed'), succeeded && passed > 0 ? 0 : 1)
  return { passed, failed, skipped: count('skipped') }
}

export function formatTally(tallies: Tally[]): string {
  const sum = (key: keyof Tally): number => tallies.reduce((total, each) => total + each[key], 0)
  const skipped = sum('skipped') > 0 ? `, ${sum('skipped')} skipped` : ''
  return `${sum('passed')} passed, ${sum('failed')} failed${skipped}`
}
