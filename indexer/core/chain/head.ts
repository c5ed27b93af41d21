import { setTimeout as sleep } from 'node:timers/promises'
import { isLoopback } from '../../node/adapters/transport.ts'
import type { Block } from '../store/types.ts'
import type { Rpc } from './rpc.ts'
import { blockOf } from './types.ts'

/** A node on this machine costs nothing to ask, and a provider counts every request. */
export const defaultPollInterval = (url: string): number => (isLoopback(url) ? 40 : 1000)

/** Polls one chain's head for all the subgraphs on it, and only while there are any. */
export class HeadWatcher {
  head: Block | null = null
  readonly #rpc: Rpc
  readonly #intervalMs: number
  readonly #listeners = new Set<() => void>()
  #isPolling = false

  constructor(rpc: Rpc, intervalMs: number) {
    this.#rpc = rpc
    this.#intervalMs = intervalMs
  }

  /** Calls `listener` at each new head, until the function that it returns is called. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener)
    if (!this.#isPolling) void this.#poll()
    return () => this.#listeners.delete(listener)
  }

  async #poll(): Promise<void> {
    this.#isPolling = true
    while (this.#listeners.size > 0) {
      // The client tries for ever, so it rejects only once it is closed.
      const header = await this.#rpc.header('latest').catch(() => null)
      if (header && header.hash !== this.head?.hash) {
        this.head = blockOf(header)
        for (const listener of this.#listeners) listener()
      }
      await sleep(this.#intervalMs, undefined, { ref: false })
    }
    this.#isPolling = false
  }
}
