import { readBlock } from '@/chain/rpc.ts'
import { toProblem } from '@/graph/problem.ts'
import type { Source } from './source.ts'

/** What any subgraph endpoint tells about itself. */
export interface IndexFacts {
  deployment: string
  hasIndexingErrors: boolean
  head: { number: number; hash: string | null; timestamp: number | null }
  /** The oldest block that can be asked for. Undefined if it prunes and does not name it. */
  earliest: number | undefined
  /** Whether its head is a block of the site's chain. */
  onSiteChain: boolean
}

interface MetaAnswer {
  _meta: Pick<IndexFacts, 'deployment' | 'hasIndexingErrors'> & { block: IndexFacts['head'] }
}

async function readEarliest(source: Source): Promise<number | undefined> {
  try {
    await source.ask('{ _meta(block: { number: 0 }) { deployment } }')
    return 0
  } catch (error) {
    const { kind, block } = toProblem(error)
    return kind === 'pruned' ? block : 0
  }
}

export async function readIndexFacts(source: Source): Promise<IndexFacts> {
  const [{ _meta }, earliest] = await Promise.all([
    source.ask<MetaAnswer>(
      '{ _meta { deployment hasIndexingErrors block { number hash timestamp } } }',
    ),
    readEarliest(source),
  ])
  const { block: head, ...facts } = _meta
  const ours = source.isForeign ? await readBlock(head.number).catch(() => null) : undefined
  return { ...facts, head, earliest, onSiteChain: !source.isForeign || ours?.hash === head.hash }
}
