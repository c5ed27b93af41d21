import type { Hex } from 'viem'
import { askAnvil } from './json-rpc.ts'

const WATCH_MS = 200

/** When each of anvil's heads was first seen, from which a lagging backend's own head follows. */
export class HeadHistory {
  private seen: { block: number; at: number }[] = []
  private timer: NodeJS.Timeout | undefined

  constructor(private readonly url: string) {}

  /** Looks between requests too, so that backends catch up while nobody asks. */
  watch(): void {
    this.timer ??= setInterval(() => this.read().catch(() => {}), WATCH_MS).unref()
  }

  stop(): void {
    clearInterval(this.timer)
  }

  /** Anvil's own head. */
  async read(): Promise<number> {
    const block = Number(await askAnvil<Hex>(this.url, 'eth_blockNumber'))
    if (block !== this.seen.at(-1)?.block) this.seen.push({ block, at: performance.now() })
    return block
  }

  /** Makes the present head one that has been there for ever. */
  async catchUp(): Promise<void> {
    this.seen = [{ block: await this.read(), at: Number.NEGATIVE_INFINITY }]
  }

  /** The head as it was that long ago. */
  before(ms: number): number {
    const then = performance.now() - ms
    return this.seen.findLast(({ at }) => at <= then)!.block
  }
}
