import { NO_ANSWER } from './engine.ts'
import type { Difference } from './recording.ts'
import { REFUSED } from './schemas.ts'

const UNSOUND_SCHEMAS = [
  'grid: [[Int!]!]!',
  'type A @entity { id: ID! } type A @entity',
  'type Timestamp @entity',
  'a: A @derivedFrom(field: "b") }',
]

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
  'the embedded indexer refuses a schema that Graph Node deploys': ({ request, actual }) =>
    actual === REFUSED && UNSOUND_SCHEMAS.some((part) => request.includes(part)),
}

export function knownCause(difference: Difference): string | undefined {
  return Object.entries(KNOWN).find(([, applies]) => applies(difference))?.[0]
}
