import { NO_ANSWER } from './engine.ts'
import type { Difference } from './recording.ts'
import { REFUSED } from './schemas.ts'

/** What the embedded indexer does not imitate. docs/indexer-queries.md gives the reasons. */
const KNOWN: Readonly<Record<string, (difference: Difference) => boolean>> = {
  'Graph Node dropped the connection on a syntax error': ({ expected, actual }) =>
    expected === NO_ANSWER && actual.includes('"message":"Unexpected `'),
  'Graph Node wrote invalid SQL for a reference that no parent has': ({ expected, actual }) =>
    expected.includes('operator does not exist: text = bytea') && actual.startsWith('{"data"'),
  'a failed subgraph’s head is the block before the failure': ({ expected, actual }) =>
    actual ===
    expected.replace(
      /(?<="hasIndexingErrors":true,"block":\{"number":|only indexed up to block number )202/,
      '201',
    ),
  'Graph Node deploys a schema whose every query fails': ({ expected, actual }) =>
    actual === REFUSED && expected.includes('already exists in the input schema'),
}

export function knownCause(difference: Difference): string | undefined {
  return Object.entries(KNOWN).find(([, applies]) => applies(difference))?.[0]
}
