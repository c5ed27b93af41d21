// Handlers are synchronous, so a worker waits while the main thread reads the chain or IPFS.
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads'
import type { StateRead } from '../../core/chain/state.ts'
import { reasonOf } from '../../core/errors.ts'
import type { Hex } from '../../core/values/value.ts'
import { Interrupted } from '../../core/wasm/errors.ts'
import type { WorkerData } from '../sync-messages.ts'

export interface Services {
  state(read: StateRead): Promise<Hex | null>
  /** These give `undefined` for a file that cannot be had. `wanted` never waits for a download. */
  file(link: string): Promise<Uint8Array | undefined>
  block(link: string): Promise<Uint8Array | undefined>
  wanted(path: string): Promise<Uint8Array | undefined>
}

type Question = [service: keyof Services, argument: never]
type Reply = { value: unknown } | { error: string }

/** Positions in the shared array. */
const [ANSWERED, STOPPING, ARRIVALS] = [0, 1, 2]

/** The main thread's end. */
export class BridgeServer {
  readonly workerEnd: WorkerData['bridge']
  readonly #signals = new Int32Array(new SharedArrayBuffer(12))

  constructor(services: Services) {
    const { port1, port2 } = new MessageChannel()
    this.workerEnd = { port: port2, signals: this.#signals }
    port1.on('message', async ([service, argument]: Question) => {
      const reply: Reply = await services[service](argument).then(
        (value) => ({ value }),
        (error: unknown) => ({ error: reasonOf(error) }),
      )
      port1.postMessage(reply)
      this.#wake()
    })
    port1.unref()
  }

  announceFile(): void {
    Atomics.add(this.#signals, ARRIVALS, 1)
  }

  /** Reaches the worker even in the middle of a handler. */
  interrupt(): void {
    Atomics.store(this.#signals, STOPPING, 1)
    this.#wake()
  }

  #wake(): void {
    Atomics.add(this.#signals, ANSWERED, 1)
    Atomics.notify(this.#signals, ANSWERED)
  }
}

/** The worker's end. */
export class Bridge {
  readonly #end: WorkerData['bridge']

  constructor(end: WorkerData['bridge']) {
    this.#end = end
  }

  get isStopping(): boolean {
    return Atomics.load(this.#end.signals, STOPPING) === 1
  }

  /** Changes whenever IPFS has gained a file. */
  get arrivals(): number {
    return Atomics.load(this.#end.signals, ARRIVALS)
  }

  throwIfStopping(): void {
    if (this.isStopping) throw new Interrupted('The indexer is stopping')
  }

  ask<Name extends keyof Services>(
    service: Name,
    argument: Parameters<Services[Name]>[0],
  ): Awaited<ReturnType<Services[Name]>> {
    const { port, signals } = this.#end
    port.postMessage([service, argument])
    for (;;) {
      const seen = Atomics.load(signals, ANSWERED)
      this.throwIfStopping()
      const reply: Reply | undefined = receiveMessageOnPort(port)?.message
      if (reply && 'error' in reply) throw new Interrupted(reply.error)
      if (reply) return reply.value as Awaited<ReturnType<Services[Name]>>
      Atomics.wait(signals, ANSWERED, seen)
    }
  }
}
