import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import { BridgeServer, type Services } from './bridge.ts'
import type { Command, Report, WorkerData, WorkerSettings } from './messages.ts'

/** A large young generation makes collections rare, and the old one ends a runaway thread. */
const HEAP_LIMITS = { maxYoungGenerationSizeMb: 48, maxOldGenerationSizeMb: 1536 }

function spawn(workerData: WorkerData): Worker {
  const options = {
    workerData,
    transferList: [workerData.bridge.port],
    resourceLimits: HEAP_LIMITS,
  }
  // The build puts the worker beside the bundle. As source, it needs the TypeScript loader.
  if (!import.meta.url.endsWith('.ts')) {
    return new Worker(new URL('sync.worker.js', import.meta.url), options)
  }
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx/package.json'))
  const loader = JSON.stringify(new URL('dist/esm/api/index.mjs', tsx))
  const entry = JSON.stringify(new URL('sync.worker.ts', import.meta.url))
  const code = `import(${loader}).then((tsx) => tsx.register() && import(${entry}))`
  return new Worker(code, { ...options, eval: true, execArgv: [] })
}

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
    this.#worker = spawn({ ...settings, bridge: this.#bridge.workerEnd })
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
