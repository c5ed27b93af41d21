// The thread that indexes one deployment. Every change to its entities starts here.
import { parentPort, workerData } from 'node:worker_threads'
import { ChainMoved } from '../core/chain/moved.ts'
import { Rpc } from '../core/chain/rpc.ts'
import { UnsupportedMethodError } from '../core/chain/scanner.ts'
import { reasonOf } from '../core/errors.ts'
import { StoreError } from '../core/store/types.ts'
import { StoreWriter } from '../core/store/writer.ts'
import { define } from '../core/sync/definitions.ts'
import { Fetcher } from '../core/sync/fetcher.ts'
import { Follower } from '../core/sync/follower.ts'
import { Ingest } from '../core/sync/ingest.ts'
import { lastBlockOf, REORG_THRESHOLD, storeDefinitionOf } from '../core/sync/store-definition.ts'
import { Interrupted } from '../core/wasm/errors.ts'
import { Bridge } from './adapters/bridge.ts'
import { Committer } from './adapters/committer.ts'
import { isLoopback } from './adapters/transport.ts'
import type { Command, Report, WorkerData } from './sync-messages.ts'
import type { Log, SubgraphError } from './types.ts'

const MAX_DELAY_MS = 10_000
/** A reorg can fail a few rounds in a row. More than that is shown in the status. */
const QUIET_FAILURES = 8

const settings: WorkerData = workerData
const report = (message: Report): void => parentPort?.postMessage(message)
const log: Log = (level, message) => report({ kind: 'log', level, message })
const bridge = new Bridge(settings.bridge)
const rpc = new Rpc(settings.rpc, (message) => log('warn', message))

let newestTicket = 0
let wake = (): void => {}

parentPort?.on('message', (command: Command) => {
  if (command.kind === 'check') newestTicket = command.ticket
  else rpc.close()
  wake()
})

/** Until the next command, or for at most that long. */
function pause(milliseconds?: number): Promise<void> {
  return new Promise((resolve) => {
    const timer = milliseconds === undefined ? undefined : setTimeout(resolve, milliseconds)
    wake = () => {
      clearTimeout(timer)
      resolve()
    }
  })
}

async function follow(store: StoreWriter): Promise<void> {
  const { subgraph, freshInstances, handlerTimeoutMs: timeoutMs } = settings
  const definitions = define(subgraph, store.schema, freshInstances)
  let ticket = 0
  let failures = 0
  const progress = (isCaughtUp: boolean, fatalError: SubgraphError | null): void => {
    const head = store.head()
    const latestBlock = head && { number: head.number, hash: head.hash }
    report({ kind: 'progress', progress: { ticket, latestBlock, isCaughtUp, fatalError } })
  }
  const committer = new Committer(store, settings.storePath)
  const fetcher = new Fetcher(rpc)
  const follower: Follower = new Follower({
    rpc,
    store,
    committer,
    log,
    ingest: new Ingest({ store, committer, definitions, fetcher, bridge, log, timeoutMs }),
    lastBlock: lastBlockOf(subgraph.manifest),
    // Development nodes are rolled back. A provider whose head goes back is only lagging.
    maxRollback: isLoopback(settings.rpc.url) ? REORG_THRESHOLD : 0,
    onProgress(isCaughtUp) {
      failures = 0
      progress(isCaughtUp, follower.failure)
    },
  })
  report({ kind: 'opened' })
  while (!bridge.isStopping) {
    ticket = newestTicket
    try {
      await follower.catchUp()
      if (ticket === newestTicket && !bridge.isStopping) await pause()
    } catch (error) {
      if (bridge.isStopping) return
      const isLasting = error instanceof UnsupportedMethodError
      if (!(isLasting || error instanceof ChainMoved || error instanceof Interrupted)) throw error
      if (isLasting) failures = Math.max(failures, QUIET_FAILURES)
      if (failures === QUIET_FAILURES) log('error', `Cannot go on for now: ${error.message}`)
      if (failures >= QUIET_FAILURES) {
        progress(false, {
          message: reasonOf(error),
          handler: null,
          block: null,
          deterministic: false,
        })
      }
      await pause(Math.min(10 * 2 ** failures++, MAX_DELAY_MS))
    }
  }
}

let store: StoreWriter | undefined
try {
  store = new StoreWriter(settings.storePath, storeDefinitionOf(settings.subgraph))
  await follow(store)
} catch (error) {
  if (!(error instanceof StoreError && error.reason === 'damaged')) throw error
  report({ kind: 'damaged' })
} finally {
  store?.close()
  rpc.close()
  parentPort?.close()
}
