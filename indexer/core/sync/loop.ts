// Indexing that goes on by itself. `local-index.ts` is the other way in, and runs only when asked.
import { ChainMoved } from '../chain/moved.ts'
import { UnsupportedMethodError } from '../chain/scanner.ts'
import type { BlockPointer, SubgraphError } from '../types.ts'
import { Interrupted } from '../wasm/errors.ts'
import { Follower, type FollowerParts } from './follower.ts'
import { REORG_THRESHOLD } from './store-definition.ts'

export interface Progress {
  readonly ticket: number
  readonly latestBlock: BlockPointer | null
  /** The chain's head as this look found it. A lagging backend may have given an old one. */
  readonly seenHead?: number
  /** Nothing is left to index for now. */
  readonly isCaughtUp: boolean
  readonly fatalError: SubgraphError | null
}

export interface SyncParts extends Omit<FollowerParts, 'maxRollback' | 'onProgress'> {
  /** Development nodes are rolled back. A provider whose head goes back is only lagging. */
  readonly isLocalNode: boolean
  onProgress(progress: Progress): void
}

const MAX_DELAY_MS = 10_000
/** A reorg can fail a few rounds in a row. More than that is shown in the status. */
const QUIET_FAILURES = 8

/** Indexes up to the chain's head, and again at each `check`, until the bridge is stopping. */
export class SyncLoop {
  readonly #parts: SyncParts
  readonly #follower: Follower
  #ticket = 0
  #newestTicket = 0
  #failures = 0
  #wake = (): void => {}

  constructor(parts: SyncParts) {
    this.#parts = parts
    this.#follower = new Follower({
      ...parts,
      maxRollback: parts.isLocalNode ? REORG_THRESHOLD : 0,
      onProgress: (isCaughtUp, chainHead) => {
        this.#failures = 0
        this.#report(isCaughtUp, this.#follower.failure, chainHead.number)
      },
    })
  }

  /** Asks for a look at the chain. The first `Progress` after that look carries the ticket. */
  check(ticket: number): void {
    this.#newestTicket = ticket
    this.#wake()
  }

  /** Ends whatever `run` is waiting for. The bridge must be stopping by now. */
  stop(): void {
    this.#parts.rpc.close()
    this.#wake()
  }

  async run(): Promise<void> {
    const { bridge } = this.#parts
    while (!bridge.isStopping) {
      this.#ticket = this.#newestTicket
      try {
        await this.#follower.catchUp()
        if (this.#ticket === this.#newestTicket && !bridge.isStopping) await this.#pause()
      } catch (error) {
        if (!bridge.isStopping) await this.#recover(error)
      }
    }
  }

  async #recover(error: unknown): Promise<void> {
    const isLasting = error instanceof UnsupportedMethodError
    if (!(isLasting || error instanceof ChainMoved || error instanceof Interrupted)) throw error
    const { message } = error
    if (isLasting) this.#failures = Math.max(this.#failures, QUIET_FAILURES)
    if (this.#failures === QUIET_FAILURES)
      this.#parts.log('error', `Cannot go on for now: ${message}`)
    if (this.#failures >= QUIET_FAILURES) {
      this.#report(false, { message, handler: null, block: null, deterministic: false })
    }
    await this.#pause(Math.min(10 * 2 ** this.#failures++, MAX_DELAY_MS))
  }

  #report(isCaughtUp: boolean, fatalError: SubgraphError | null, seenHead?: number): void {
    const head = this.#parts.store.head()
    const latestBlock = head && { number: head.number, hash: head.hash }
    this.#parts.onProgress({ ticket: this.#ticket, latestBlock, seenHead, isCaughtUp, fatalError })
  }

  /** Until the next `check` or `stop`, or for at most that long. */
  #pause(milliseconds?: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = milliseconds === undefined ? undefined : setTimeout(resolve, milliseconds)
      this.#wake = () => {
        clearTimeout(timer)
        resolve()
      }
    })
  }
}
