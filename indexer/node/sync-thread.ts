import type { Worker } from 'node:worker_threads'
import type { Services } from '../core/adapters.ts'
import { BridgeServer } from './adapters/bridge.ts'
import { spawnWorker } from './spawn-worker.ts'
import type { Command, Report, WorkerData, WorkerSettings } from './sync-messages.ts'

/** A large young generation makes collections rare, and the old one ends a runaway thread. */
const HEAP_LIMITS = { maxYoungGenerationSizeMb: 48, maxOldGenerationSizeMb: 1536 }

/** A deployment's worker, as the main thread sees it. */
export class SyncThread {
  readonly #worker: Worker
  readonly #bridge: BridgeServer
  readonly #exited: Promise<unknown>

  constructor(
    settings: WorkerSettings,
    services: Services,
    onReport: (report: Report) => void,
    onCrash: (error: Error) => void,
  ) {
    this.#bridge = new BridgeServer(services)
    const workerData: WorkerData = { ...settings, bridge: this.#bridge.workerEnd }
    this.#worker = spawnWorker('sync', import.meta.url, {
      workerData,
      transferList: [workerData.bridge.port],
      resourceLimits: HEAP_LIMITS,
    })
    this.#worker.on('message', onReport).on('error', onCrash)
    this.#exited = new Promise((resolve) => this.#worker.once('exit', resolve))
  }

  check(ticket: number): void {
    this.#send({ kind: 'check', ticket })
  }

  announceFile(): void {
    this.#bridge.announceFile()
  }

  /** The worker ends itself: being terminated inside SQLite could take the process with it. */
  async stop(): Promise<void> {
    this.#bridge.interrupt()
    this.#send({ kind: 'stop' })
    await this.#exited
  }

  #send(command: Command): void {
    this.#worker.postMessage(command)
  }
}
