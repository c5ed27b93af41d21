import { expect, test } from 'vitest'
import { readSubgraphError } from './subgraph-error.ts'

const gateway = (...reasons) =>
  `bad indexers: {${reasons.map((reason, at) => `0x0${at}: ${reason}`).join(', ')}}`
const missing = (wanted, latest) => `Unavailable(missing block: ${wanted}, latest: ${latest})`

test.each([
  [
    'subgraph Qm has only indexed up to block number 7 and data for block number 9 is therefore not yet available',
    { kind: 'ahead', block: 7 },
  ],
  [
    'subgraph Qm only has data starting at block number 7 and data for block number 3 is therefore not available',
    { kind: 'pruned', block: 7 },
  ],
  ['no block with that hash found', { kind: 'unknown-hash' }],
  ['indexing_error', { kind: 'failed' }],
  [gateway(missing(1000, 999)), { kind: 'ahead', block: 999 }],
  [gateway(missing(1000, 90), missing(1000, 998)), { kind: 'ahead', block: 998 }],
  [gateway(missing(90, 1000)), { kind: 'pruned' }],
  [gateway(missing(90, 12), 'Timeout', missing(90, 1000)), { kind: 'pruned' }],
  [gateway('Unavailable(missing block)'), { kind: 'unknown-hash' }],
  [gateway('BadResponse(no attestation: indexing_error)'), { kind: 'failed' }],
  [gateway('Timeout'), { kind: 'unreachable' }],
  [
    'bad query: requested block 3, before minimum `startBlock` of manifest 70',
    { kind: 'pruned', block: 70 },
  ],
  ['auth error: domain not authorized by user', { kind: 'refused' }],
])('%s', (message, meaning) => {
  expect(readSubgraphError(message)).toEqual(meaning)
})
