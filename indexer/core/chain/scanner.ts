import type { Rpc, RpcRequest } from './rpc.ts'
import { RpcError } from './rpc-error.ts'
import { SpanLimit } from './span-limit.ts'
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

interface Piece<T> extends Found<T> {
  /** Some providers cut a long answer short without saying so. */
  readonly mayBeCut: boolean
}

type Item = { readonly blockNumber: string | number }

const METHOD_NOT_FOUND = -32601
const ENOUGH_ITEMS = 8000
const MAX_REQUESTS = 50
/** Bounds memory when a quiet stretch of the chain is followed by a busy one. */
const MAX_ANSWER_BYTES = 24 * 2 ** 20
/** An answer this long may have met a limit on its bytes, whatever came before. */
const LONG_ANSWER = 100

/** Base's public node takes this many blocks, and most others more. */
const COMMON_LIMIT = 500
const PARALLEL_SEARCHES = 4

const isPastHead = ({ message }: RpcError): boolean =>
  /\bhead\b|future|invalid block range params/i.test(message)

const asksForLess = (error: RpcError): boolean =>
  error.failure === 'too-large' ||
  (error.failure === 'refused' &&
    !isPastHead(error) &&
    /range|limit|too (many|large|big|wide)|more than|exceed/i.test(error.message))

const upTo = <T extends Item>(items: readonly T[], block: number): T[] =>
  items.filter(({ blockNumber }) => Number(blockNumber) <= block)

const lastBlockOf = (items: readonly Item[], from: number): number =>
  items.reduce((max, { blockNumber }) => Math.max(max, Number(blockNumber)), from)

/** Leaves the last block to the next request, unless it fills the answer and would be cut again. */
function certainPart<T extends Item>({ items }: Found<T>): Found<T> {
  const last = lastBlockOf(items, 0)
  const earlier = upTo(items, last - 1)
  return earlier.length > 0 ? { items: earlier, to: last - 1 } : { items, to: last }
}

/** Up to `count` consecutive ranges of `span` blocks, from the start of `range` and within it. */
function firstParts({ from, to }: Range, span: number, count: number): Range[] {
  return Array.from({ length: count }, (_, at) => from + at * span)
    .filter((start) => start <= to)
    .map((start) => ({ from: start, to: Math.min(to, start + span - 1) }))
}

/** Searches a range of blocks with `eth_getLogs` or `trace_filter`, in pieces that the node takes. */
export class Scanner<T extends Item> {
  readonly #rpc: Rpc
  readonly #method: string
  readonly #isQuick: boolean
  readonly #limit: SpanLimit
  #longestAnswer: number
  #hasSeenCut = false

  /**
   * `isQuick` is for short runs, which have no time to learn the node. It presumes a common limit,
   * searches several ranges at once, and takes an answer that is not long to be whole.
   */
  constructor(rpc: Rpc, method: string, isQuick = false) {
    this.#rpc = rpc
    this.#method = method
    this.#isQuick = isQuick
    this.#limit = new SpanLimit(isQuick ? COMMON_LIMIT : undefined)
    this.#longestAnswer = isQuick ? LONG_ANSWER : 1
  }

  /**
   * May stop early, so that memory stays bounded and progress shows. A node behind a load balancer
   * may lack the blocks from `firstRecent` on.
   */
  scan(filter: object, range: Range, firstRecent: number): Promise<Found<T>> {
    return this.#isQuick
      ? this.#scanInParallel(filter, range, firstRecent)
      : this.#scanInTurn(filter, range, firstRecent)
  }

  async #scanInParallel(filter: object, range: Range, firstRecent: number): Promise<Found<T>> {
    let items: T[] = []
    let to = range.from - 1
    for (let count = 0; to < range.to && items.length < ENOUGH_ITEMS && count < MAX_REQUESTS; ) {
      const { blocks, isTrial } = this.#limit
      const parts = firstParts({ ...range, from: to + 1 }, blocks, isTrial ? 1 : PARALLEL_SEARCHES)
      const found = await Promise.all(
        parts.map((part) => this.#scanInTurn(filter, part, firstRecent)),
      )
      for (const [at, part] of found.entries()) {
        items = items.concat(part.items)
        to = part.to
        if (part.to !== parts[at]?.to) return { items, to }
      }
      count += parts.length
    }
    return { items, to }
  }

  async #scanInTurn(filter: object, range: Range, firstRecent: number): Promise<Found<T>> {
    const provesAtOnce = this.#isQuick && range.to >= firstRecent
    let items: T[] = []
    let to = range.from - 1
    /** What the last answer said of the blocks that are asked about again. */
    let claim = { to, count: 0 }
    for (
      let count = 0;
      to < range.to && items.length < ENOUGH_ITEMS && count < MAX_REQUESTS;
      count++
    ) {
      let piece = await this.#piece(filter, { from: to + 1, to: range.to }, provesAtOnce)
      this.#hasSeenCut ||= upTo(piece.items, claim.to).length > claim.count
      if (piece.to >= firstRecent && !piece.mayBeCut && !provesAtOnce)
        piece = await this.#withEnd(filter, to + 1, piece)
      const kept = piece.mayBeCut ? certainPart(piece) : piece
      claim = { to: piece.to, count: piece.items.length - kept.items.length }
      items = items.concat(kept.items)
      to = kept.to
    }
    return { items, to }
  }

  /** A node that lags says nothing of the newest blocks, so they are asked of one that has them. */
  async #withEnd(filter: object, from: number, piece: Piece<T>): Promise<Piece<T>> {
    const last = lastBlockOf(piece.items, from - 1)
    if (last === piece.to) return piece
    const end = await this.#piece(filter, { from: last + 1, to: piece.to }, true)
    return { ...end, items: piece.items.concat(end.items) }
  }

  async #piece(filter: object, { from, to: limit }: Range, needsProof = false): Promise<Piece<T>> {
    for (let attempt = 0; ; attempt++) {
      const span = Math.min(limit - from + 1, this.#limit.blocks)
      const to = from + span - 1
      try {
        const request: RpcRequest = [
          this.#method,
          { ...filter, fromBlock: quantity(from), toBlock: quantity(to) },
        ]
        const maxBytes = span > 1 ? MAX_ANSWER_BYTES : undefined
        const items = await (needsProof
          ? this.#rpc.sendToNodeWith<T[]>(to, request, attempt, maxBytes)
          : this.#rpc.send<T[]>(request, attempt, maxBytes))
        if (!Array.isArray(items)) throw new RpcError('broken', 'the answer is not a list')
        this.#limit.accept(span)
        return { items, to, mayBeCut: this.#mayBeCut(items.length) }
      } catch (error) {
        if (!(error instanceof RpcError)) throw error
        if (error.detail.code === METHOD_NOT_FOUND) {
          throw new UnsupportedMethodError(
            `The node does not offer ${this.#method}: ${error.message}`,
          )
        }
        // Nodes also refuse a range that a reorg has left past their head.
        if (error.failure === 'refused') await this.#rpc.knownHeader(to)
        const mayBeTooWide =
          attempt > 0 && ['broken', 'refused'].includes(error.failure) && !isPastHead(error)
        if (span > 1 && (asksForLess(error) || mayBeTooWide))
          this.#limit.refuse(span, error.message)
        if (span > 1 && asksForLess(error)) attempt--
        else await this.#rpc.backOff(this.#method, error, attempt)
      }
    }
  }

  /** A limit on the number of items cannot have cut an answer that is shorter than another was. */
  #mayBeCut(length: number): boolean {
    this.#longestAnswer = Math.max(this.#longestAnswer, length)
    return length >= (this.#hasSeenCut ? 1 : Math.min(this.#longestAnswer, LONG_ANSWER))
  }
}
