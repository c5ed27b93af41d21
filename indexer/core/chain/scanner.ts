import { ChainMoved } from './moved.ts'
import type { Rpc } from './rpc.ts'
import { RpcError } from './rpc-error.ts'
import { quantity } from './types.ts'

/** Both ends are included. */
export interface Range {
  readonly from: number
  readonly to: number
}

export interface Found<T> {
  readonly items: T[]
  /** The last block that was searched. It is at least the first of the range. */
  readonly to: number
}

/** The node can never answer, so the user has to be told. */
export class UnsupportedMethodError extends Error {
  override name = 'UnsupportedMethodError'
}

const METHOD_NOT_FOUND = -32601
const ENOUGH_ITEMS = 8000
const MAX_REQUESTS = 20
/** Bounds memory when a quiet stretch of the chain is followed by a busy one. */
const MAX_ANSWER_BYTES = 24 * 2 ** 20

const asksForLess = ({ failure, message }: RpcError): boolean =>
  failure === 'too-large' ||
  (failure === 'refused' && /range|limit|too (many|large|big|wide)|more than|exceed/i.test(message))

/** Searches a range of blocks with `eth_getLogs` or `trace_filter`, in pieces that the node takes. */
export class Scanner<T extends { readonly blockNumber: string | number }> {
  readonly #rpc: Rpc
  readonly #method: string
  #maxSpan = Number.POSITIVE_INFINITY

  constructor(rpc: Rpc, method: string) {
    this.#rpc = rpc
    this.#method = method
  }

  /** May stop early, so that memory stays bounded and progress shows. */
  async scan(filter: object, range: Range, isRecent: boolean): Promise<Found<T>> {
    let items: T[] = []
    let to = range.from - 1
    for (
      let count = 0;
      to < range.to && items.length < ENOUGH_ITEMS && count < MAX_REQUESTS;
      count++
    ) {
      const piece = await this.#confirmed(filter, { from: to + 1, to: range.to }, isRecent)
      items = items.concat(piece.items)
      to = piece.to
    }
    return { items, to }
  }

  /**
   * Some providers cut a long answer short without saying so, and one that lags behind its peers
   * says nothing of the newest blocks. So the end of each answer is asked for again.
   */
  async #confirmed(filter: object, range: Range, isRecent: boolean): Promise<Found<T>> {
    let found = await this.#piece(filter, range)
    while (found.items.length > 0 || isRecent) {
      const last = found.items.reduce(
        (max, item) => Math.max(max, Number(item.blockNumber)),
        range.from,
      )
      const earlier = found.items.filter((item) => Number(item.blockNumber) < last)
      const tail = await this.#piece(filter, { from: last, to: found.to })
      const isWhole = earlier.length + tail.items.length <= found.items.length
      if (!isWhole && earlier.length > 0) return { items: earlier, to: last - 1 }
      // An answer that one block fills would be cut in the same place again.
      const isOneBlock = earlier.length === 0 && found.items.length > 0
      if (isWhole) return { items: found.items, to: isOneBlock ? last : tail.to }
      found = tail
    }
    return found
  }

  async #piece(filter: object, { from, to: limit }: Range): Promise<Found<T>> {
    for (let attempt = 0; ; attempt++) {
      const span = Math.min(limit - from + 1, this.#maxSpan)
      const to = from + span - 1
      try {
        const query = { ...filter, fromBlock: quantity(from), toBlock: quantity(to) }
        const maxBytes = span > 1 ? MAX_ANSWER_BYTES : undefined
        const items = await this.#rpc.send<T[]>([this.#method, query], attempt, maxBytes)
        if (!Array.isArray(items)) throw new RpcError('broken', 'the answer is not a list')
        if (span === this.#maxSpan) this.#maxSpan = Math.ceil(span * 1.1)
        return { items, to }
      } catch (error) {
        if (!(error instanceof RpcError)) throw error
        if (error.detail.code === METHOD_NOT_FOUND) {
          throw new UnsupportedMethodError(
            `The node does not offer ${this.#method}: ${error.message}`,
          )
        }
        // Nodes also refuse a range that a reorg has left past their head.
        if (error.failure === 'refused' && !(await this.#rpc.header(to))) throw new ChainMoved()
        const mayBeTooWide = attempt > 0 && ['broken', 'refused'].includes(error.failure)
        if (span > 1 && (asksForLess(error) || mayBeTooWide)) this.#maxSpan = Math.ceil(span / 2)
        if (span > 1 && asksForLess(error)) attempt--
        else await this.#rpc.backOff(this.#method, error, attempt)
      }
    }
  }
}
