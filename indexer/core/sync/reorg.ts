import { blockRequest, type Rpc } from '../chain/rpc.ts'
import type { RpcHeader } from '../chain/types.ts'
import type { Store } from '../store/store.ts'
import type { Block } from '../store/types.ts'

const FIRST_PAGE = 4
const MAX_PAGE = 1000

export class OtherChain extends Error {
  override name = 'OtherChain'
  override message = 'The chain has none of the blocks that were indexed'
}

/** A chain that lacks the store's first block lacks the thousands after it too. */
async function hasFirstBlock(rpc: Rpc, store: Store): Promise<boolean> {
  const first = store.firstBlock()
  return first !== null && first.hash === (await rpc.knownHeader(first.number)).hash
}

/**
 * The newest block that both the store and the chain have, or `null` if they share none. Every
 * block in which a handler ran is recorded, so nothing between this one and the fork matters.
 */
export async function findCommonBlock(rpc: Rpc, store: Store, head: Block): Promise<Block | null> {
  let below = head.number + 1
  for (let size = FIRST_PAGE; ; size = Math.min(size * 4, MAX_PAGE)) {
    const recorded = store.blocksBefore(below, size)
    const hashes: string[] = []
    await rpc.eachKnown<RpcHeader>(
      recorded.map(({ number }) => blockRequest(number)),
      ({ hash }, at) => {
        hashes[at] = hash
      },
    )
    const common = recorded.find(({ hash }, at) => hash === hashes[at])
    const oldest = recorded.at(-1)
    if (common || !oldest) return common ?? null
    if (size === FIRST_PAGE && !(await hasFirstBlock(rpc, store))) return null
    below = oldest.number
  }
}
