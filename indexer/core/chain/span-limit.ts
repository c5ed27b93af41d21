/** How many full-width requests succeed before a wider one is tried. A stated limit seldom changes. */
const PATIENCE = { found: 32, stated: 256 }

/** The number in a refusal such as "limited to a 10,000 range" or "up to a 2K block range". */
function statedLimit(message: string, span: number): number | undefined {
  if (!/\b(range|blocks)\b/i.test(message) || /results|response|\d logs/i.test(message))
    return undefined
  const limits = [...message.matchAll(/(?<![\w.-])(\d+(?:,\d{3})*)(k?)\b/gi)]
    .map(
      ([, digits = '', thousands]) => Number(digits.replaceAll(',', '')) * (thousands ? 1000 : 1),
    )
    .filter((limit) => limit > 0 && limit < span)
  return limits.length === 1 ? limits[0] : undefined
}

/** Learns how many blocks a node searches at once: from its own words, or else by bisection. */
export class SpanLimit {
  /** The most to ask for now. */
  blocks: number
  #accepted: number
  #refused = Number.POSITIVE_INFINITY
  #patience = PATIENCE.found

  /** `presumed` is a span that the node is taken to accept until it refuses. */
  constructor(presumed?: number) {
    this.blocks = presumed ?? Number.POSITIVE_INFINITY
    this.#accepted = presumed ?? 0
  }

  /** Whether `blocks` is more than the node is known to accept. */
  get isTrial(): boolean {
    return this.blocks > this.#accepted
  }

  accept(span: number): void {
    this.#accepted = Math.max(this.#accepted, span)
    if (span < this.blocks) return
    if (span >= this.#refused) this.#refused = Number.POSITIVE_INFINITY
    this.#patience--
    this.#choose()
  }

  /** `span` is more than one block. */
  refuse(span: number, message: string): void {
    const stated = statedLimit(message, span)
    this.#patience = stated ? PATIENCE.stated : PATIENCE.found
    this.#refused = stated ? stated + 1 : Math.min(this.#refused, span)
    // A limit on the answer's size lets fewer blocks through where the chain is busier.
    this.#accepted = stated ?? (this.#accepted < span ? this.#accepted : 0)
    this.#choose()
  }

  #choose(): void {
    const gap = this.#refused - this.#accepted
    const isNear = gap <= Math.max(1, this.#accepted / 16)
    if (gap === Number.POSITIVE_INFINITY || (isNear && this.#patience <= 0))
      this.blocks = 2 * this.#accepted
    else this.blocks = this.#accepted + (isNear ? 0 : Math.floor(gap / 2))
  }
}
