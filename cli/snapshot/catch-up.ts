import { setTimeout as sleep } from 'node:timers/promises'
import type { Connection } from '../../indexer/core/adapters.ts'
import type { Rpc } from '../../indexer/core/chain/rpc.ts'
import type { RpcHeader } from '../../indexer/core/chain/types.ts'
import type { Subgraph } from '../../indexer/core/manifest/types.ts'
import type { StoreReader } from '../../indexer/core/store/reader.ts'
import type { Block } from '../../indexer/core/store/types.ts'
import { impatientRpc, LocalIndex, SubgraphFailed } from '../../indexer/core/sync/local-index.ts'
import { storeDefinitionOf } from '../../indexer/core/sync/store-definition.ts'
import { HttpTransport } from '../../indexer/node/adapters/transport.ts'
import { describeError } from '../errors.ts'
import { shown } from '../urls.ts'

const PROGRESS_EVERY_MS = 5000
const HEAD_LOOKS = 3
/** About eight seconds in all, which is long enough for a lagging backend to catch up. */
const LAG_PAUSES_MS = [0, 100, 400, 1500, 3000, 3000]

interface Subject {
  connection: Connection
  subgraph: Subgraph
  /** A block up to which the store is known to lack nothing. */
  known?: Block
}

export interface CaughtUp {
  reader: StoreReader
  block: Block
  /** Whether the store has gained or lost anything but empty blocks. */
  hasChanged: boolean
}

/** One URL is many nodes, so this is the newest of a few looks, and no older than `floor`. */
async function newestHead(rpc: Rpc, floor: number): Promise<RpcHeader> {
  let newest: RpcHeader | undefined
  for (const pause of LAG_PAUSES_MS) {
    await sleep(pause)
    const looks = await Promise.all(Array.from({ length: HEAD_LOOKS }, () => rpc.header('latest')))
    newest = looks.filter((look) => look !== null).sort((a, b) => +b.number - +a.number)[0]
    if (newest && Number(newest.number) >= floor) break
  }
  if (!newest) throw new Error('it has no latest block')
  return newest
}

/** A store that is ahead of the node's head has not been compared with it. */
async function isOnChain(rpc: Rpc, { number, hash }: Block): Promise<boolean> {
  return (await rpc.knownHeader(number).catch(() => undefined))?.hash === hash
}

function progressLogger(log: (line: string) => void): (indexed: Block, head: Block) => void {
  let loggedAt = Date.now()
  return (indexed, head) => {
    if (Date.now() - loggedAt < PROGRESS_EVERY_MS) return
    loggedAt = Date.now()
    log(`Indexed up to block ${indexed.number} of ${head.number}.`)
  }
}

/** Indexes to the head through the first node that works. Each goes on from where the last failed. */
export async function catchUp(
  { connection, subgraph, known }: Subject,
  { chainId, urls }: { chainId: number; urls: string[] },
  log: (line: string) => void,
): Promise<CaughtUp> {
  const { startBlock = 0 } = storeDefinitionOf(subgraph)
  const failures: string[] = []
  let before: { head: Block | null; versions: number } | undefined
  for (const url of urls) {
    const rpc = impatientRpc(new HttpTransport(url))
    const index = new LocalIndex({
      connection,
      subgraph,
      rpc,
      log: (level, message) => level !== 'debug' && log(message),
      onProgress: progressLogger(log),
    })
    const { reader } = index
    if (!before) {
      before = { head: reader.head(), versions: reader.versionCount() }
      if (known) index.skipTo(known)
    }
    const { head: stored, versions } = before
    try {
      const served = Number(await rpc.request(['eth_chainId']))
      if (served !== chainId) throw new Error(`it serves chain ${served}, not ${chainId}`)
      const head = await newestHead(rpc, reader.head()?.number ?? startBlock)
      await index.catchUp(head)
      const block = reader.head()
      if (!block || (block.hash !== head.hash && !(await isOnChain(rpc, block))))
        throw new Error(`it has no block ${block?.number ?? startBlock}`)
      const wasReverted = !stored || stored.hash !== reader.blockByNumber(stored.number)?.hash
      return { reader, block, hasChanged: wasReverted || reader.versionCount() !== versions }
    } catch (error) {
      if (error instanceof SubgraphFailed) throw new Error(`The subgraph failed: ${error.message}`)
      failures.push(`The node at ${shown(url)} could not be indexed: ${describeError(error)}.`)
    } finally {
      rpc.close()
    }
  }
  throw new Error(failures.join(' '))
}
