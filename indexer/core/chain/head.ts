import { sleep } from '../sleep.ts'
import type { Block } from '../store/types.ts'
import type { Rpc } from './rpc.ts'
import { blockOf } from './types.ts'

export const isLoopback = (url: string): boolean =>
  /^(localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(url).hostname)

/** A node on this machine costs nothing to ask, and a provider counts every request. */
export const defaultPollInterval = (url: string): number => (isLoopback(url) ? 40 : 1000)

/** Polls one chain's head for all the subgraphs on it, and only while there are any. */
export class HeadWatcher {
  head: Block | null = null
  readonly #rpc: Rpc
  readonly #intervalMs: number
  readonly #listeners = new Set<(isNew: boolean) => void>()
  #polling: AbortController | undefined

  constructor(rpc: Rpc, intervalMs: number) {
    this.#rpc = rpc
    this.#intervalMs = intervalMs
  }

  /** Calls `listener` each time the node tells its head, until the function that it returns is called. */
  subscribe(listener: (isNew: boolean) => void): () => void {
    this.#listeners.add(listener)
    if (!this.#polling) {
      this.#polling = new AbortController()
      void this.#poll(this.#polling.signal)
    }
    return () => {
      this.#listeners.delete(listener)
      if (this.#listeners.size > 0) return
      this.#polling?.abort()
      this.#polling = undefined
    }
  }

  async #poll(stop: AbortSignal): Promise<void> {
    while (!stop.aborted) {
      // The client tries for ever, so it rejects only once it is closed.
      const header = await this.#rpc.header('latest').catch(() => null)
      if (header && !stop.aborted) {
        const isNew = header.hash !== this.head?.hash
        this.head = blockOf(header)
        for (const listener of this.#listeners) listener(isNew)
      }
      await sleep(this.#intervalMs, stop)
    }
  }
}
