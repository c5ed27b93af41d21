// The thread that indexes one deployment: the core's loop, with Node's adapters.
import { parentPort, workerData } from 'node:worker_threads'
import { isLoopback } from '../core/chain/head.ts'
import { StoreError } from '../core/store/types.ts'
import type { StoreWriter } from '../core/store/writer.ts'
import { SyncLoop } from '../core/sync/loop.ts'
import { storeDefinitionOf } from '../core/sync/store-definition.ts'
import type { Log } from '../core/types.ts'
import { WorkerBridge } from './adapters/bridge.ts'
import { ThreadCommitter } from './adapters/committer.ts'
import { FileStoreWriter } from './adapters/database.ts'
import { connectRpc } from './adapters/transport.ts'
import type { Command, Report, WorkerData } from './sync-messages.ts'

const settings: WorkerData = workerData
const report = (message: Report): void => parentPort?.postMessage(message)
const log: Log = (level, message) => report({ kind: 'log', level, message })
const rpc = connectRpc(settings.rpc, (message) => log('warn', message))

let store: StoreWriter | undefined
try {
  store = new FileStoreWriter(settings.storePath, storeDefinitionOf(settings.subgraph))
  const loop = new SyncLoop({
    ...settings,
    store,
    rpc,
    committer: new ThreadCommitter(store, settings.storePath),
    bridge: new WorkerBridge(settings.bridge),
    log,
    isLocalNode: isLoopback(settings.rpc.url),
    onProgress: (progress) => report({ kind: 'progress', progress }),
  })
  parentPort?.on('message', (command: Command) =>
    command.kind === 'check' ? loop.check(command.ticket) : loop.stop(),
  )
  report({ kind: 'opened' })
  await loop.run()
} catch (error) {
  if (!(error instanceof StoreError && error.reason === 'damaged')) throw error
  report({ kind: 'damaged' })
} finally {
  store?.close()
  rpc.close()
  parentPort?.close()
}
