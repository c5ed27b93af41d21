import { print } from '@apollo/client/utilities'
import type { Hex } from '@/domain/hex.ts'
import { type ActivityTotalsFragment, ActivityTotalsFragmentDoc } from '@/generated/graphql.ts'
import { askAnyEndpoint } from '@/graph/endpoints.ts'
import { firstIdAfter } from './activity.ts'
import { blocksToProbe, inOrder, type Stop, toStop } from './stops.ts'

const ROUNDS = 4
const PROBES_A_ROUND = 24

/** The totals at each of these blocks, in one query. Their number varies, so no document can hold it. */
async function probe(event: Hex, blocks: readonly number[]): Promise<Stop[]> {
  const fields = blocks.map(
    (block) => `at${block}: activities(first: 1, orderBy: id, orderDirection: desc,
      where: { event: $event, id_lt: "${firstIdAfter(block)}" }) { ...ActivityTotals }`,
  )
  const data = await askAnyEndpoint({
    operationName: 'ActivitySample',
    query: `query ActivitySample($event: String!) { ${fields.join('\n')} }
      ${print(ActivityTotalsFragmentDoc)}`,
    variables: { event },
  })
  return (Object.values(data) as ActivityTotalsFragment[][]).flat().map(toStop)
}

/** The shape of an event's history in a few queries, however long it is. Every stop is exact. */
export async function sampleStops(event: Hex, firstBlock: number, last: Stop): Promise<Stop[]> {
  // Stands for the first stop until the first round has read it.
  const blank = { ...last, block: firstBlock, seats: 0, waiting: 0, checkedIn: 0 }
  let stops = inOrder([blank, last])
  const probed = new Set<number>()
  for (let round = 0; round < ROUNDS; round++) {
    const blocks = blocksToProbe(stops, probed, PROBES_A_ROUND)
    if (round === 0) blocks.push(firstBlock)
    if (blocks.length === 0) break
    stops = inOrder([...stops, ...(await probe(event, blocks))])
    for (const block of blocks) probed.add(block)
  }
  return stops
}
