// An index that writes and answers on one thread, and looks at the chain only when it is asked to.

import type { Bridge, Committer, Connection, Transport } from '../adapters.ts'
import { blockWithHash } from '../chain/find-block.ts'
import { ChainMoved } from '../chain/moved.ts'
import { Rpc } from '../chain/rpc.ts'
import { RpcError } from '../chain/rpc-error.ts'
import type { RpcHeader } from '../chain/types.ts'
import { type QueryRequest, runQueryOnChain } from '../query/run.ts'
import { StoreReader } from '../store/reader.ts'
import type { Block } from '../store/types.ts'
import { StoreWriter } from '../store/writer.ts'
import { CutOffError, Interrupted } from '../wasm/errors.ts'
import { Follower, type FollowerParts } from './follower.ts'
import { HANDLER_TIMEOUT_MS } from './scope.ts'
import { storeDefinitionOf } from './store-definition.ts'

export interface LocalIndexParts extends Pick<FollowerParts, 'subgraph' | 'log' | 'maxRestart'> {
  /** Blank, or an intact store of this subgraph. The index closes it. */
  readonly connection: Connection
  /** From `impatientRpc`. */
  readonly rpc: Rpc
  /** Called after each batch but the last. The store then holds only blocks of the chain. */
  onProgress(indexed: Block, chainHead: Block): void
}

/** A handler of the subgraph has failed, and it stays at the block before. */
export class SubgraphFailed extends Error {
  override name = 'SubgraphFailed'
}

/** A reorg or a lagging backend can spoil a few rounds in a row. */
const MAX_SPOILED_ROUNDS = 8

/** Two timeouts, a second with nothing listening, ten of errors, or a minute of rate limits. */
function lastAttemptAt({ failure, detail }: RpcError): number {
  if (detail.isTimeout) return 1
  return failure === 'unreachable' ? 5 : 9
}

/** A client that gives up on a node that keeps failing, since someone is waiting. */
export const impatientRpc = (transport: Transport): Rpc =>
  new Rpc(transport, () => {}, { givesUp: (error, attempt) => attempt >= lastAttemptAt(error) })

/** With no second thread to wait for, a handler can read only its log and the store. */
const bridge: Bridge = {
  isStopping: false,
  arrivals: 0,
  throwIfStopping() {},
  ask() {
    throw new CutOffError('a mapping cannot read the chain or IPFS in this index')
  },
  yieldToEventLoop: () => new Promise((resolve) => setTimeout(resolve)),
}

export class LocalIndex {
  readonly reader: StoreReader
  readonly #writer: StoreWriter
  readonly #rpc: Rpc
  readonly #follower: Follower

  constructor({ connection, onProgress, ...parts }: LocalIndexParts) {
    const store = new StoreWriter(connection, storeDefinitionOf(parts.subgraph), { isIntact: true })
    const committer: Committer = {
      head: () => store.head(),
      written: Promise.resolve(),
      commit: async (head) => store.commit(head),
      settle: async () => {},
    }
    this.#writer = store
    this.#rpc = parts.rpc
    this.reader = new StoreReader(connection)
    this.#follower = new Follower({
      ...parts,
      store,
      committer,
      bridge,
      handlerTimeoutMs: HANDLER_TIMEOUT_MS,
      freshInstances: false,
      isQuick: true,
      maxRollback: 0,
      onProgress(_, chainHead) {
        const indexed = store.head()
        if (indexed && indexed.number < chainHead.number) onProgress(indexed, chainHead)
      },
    })
  }

  /** Moves the head over blocks that are known to hold nothing for the subgraph. */
  skipTo(block: Block): void {
    if (block.number > (this.reader.head()?.number ?? -1)) this.#writer.commit(block)
  }

  /** Indexes up to `latest`, by default the chain's head now. One call at a time. */
  async catchUp(latest?: RpcHeader | null): Promise<void> {
    for (let spoiled = 0, target = latest; ; target = undefined) {
      const before = this.reader.head()?.hash
      try {
        await this.#follower.catchUp(target)
        break
      } catch (error) {
        const hasMoved = this.reader.head()?.hash !== before
        spoiled = hasMoved ? 0 : spoiled + 1
        const mayPass =
          error instanceof ChainMoved ||
          error instanceof Interrupted ||
          (error instanceof RpcError && hasMoved)
        if (!mayPass || spoiled > MAX_SPOILED_ROUNDS) throw error
      }
    }
    const { failure } = this.#follower
    if (failure) throw new SubgraphFailed(failure.message)
  }

  /** Answers as Graph Node would, in JSON text. */
  query(request: QueryRequest): Promise<string> {
    return runQueryOnChain(this.reader, request, (hash) => blockWithHash(this.#rpc, hash))
  }

  close(): void {
    this.reader.close()
  }
}
