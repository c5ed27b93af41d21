// Handlers are synchronous, so a worker waits while the main thread reads the chain or IPFS.

import { setImmediate } from 'node:timers/promises'
import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads'
import type { Bridge, Services } from '../../core/adapters.ts'
import { reasonOf } from '../../core/errors.ts'
import { Interrupted } from '../../core/wasm/errors.ts'

/** What a worker is given to reach the main thread. */
export interface BridgeEnd {
  readonly port: MessagePort
  readonly signals: Int32Array
}

type Question = [service: keyof Services, argument: never]
type Reply = { value: unknown } | { error: string }

/** Positions in the shared array. */
const [ANSWERED, STOPPING, ARRIVALS] = [0, 1, 2]

/** The main thread's end. */
export class BridgeServer {
  readonly workerEnd: BridgeEnd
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
export class WorkerBridge implements Bridge {
  readonly #end: BridgeEnd

  constructor(end: BridgeEnd) {
    this.#end = end
  }

  get isStopping(): boolean {
    return Atomics.load(this.#end.signals, STOPPING) === 1
  }

  get arrivals(): number {
    return Atomics.load(this.#end.signals, ARRIVALS)
  }

  throwIfStopping(): void {
    if (this.isStopping) throw new Interrupted('The indexer is stopping')
  }

  yieldToEventLoop(): Promise<void> {
    return setImmediate()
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
