export interface PublicNodeOptions {
  /** Decides which backend takes each request, and which requests meet a fault. */
  seed: number
  /** One backend for each entry, which learns of a block that many milliseconds after it is mined. */
  lagsMs: number[]
  /** No backend is further behind than this, however fast blocks come. */
  maxLagBlocks: number
  /** For this long before a backend has a block, it gives that block's receipts with a zero hash. */
  earlyReceiptMs: number
  /** The share of requests for a mined block that get null. Never twice running for one block. */
  nullBlockShare: number
  /** The share of requests that get 429. Never more than two running. */
  rateLimitShare: number
  /** The most blocks that one `eth_getLogs` may span. */
  maxLogRange: number
  /** What a backend does with a log range that ends past its head. `either` is drawn each time. */
  logsPastHead: 'refuse' | 'truncate' | 'either'
  /** The most calls in one JSON-RPC batch. */
  maxBatch: number
}

export const EVERY_FAULT: PublicNodeOptions = {
  seed: 1,
  lagsMs: [0, 1000, 2500],
  maxLagBlocks: 5,
  earlyReceiptMs: 400,
  nullBlockShare: 0.05,
  rateLimitShare: 0.05,
  maxLogRange: 500,
  logsPastHead: 'either',
  maxBatch: 10,
}

/** One consistent node without limits: for counting calls, or as the base for a single fault. */
export const NO_FAULTS: PublicNodeOptions = {
  ...EVERY_FAULT,
  lagsMs: [0],
  earlyReceiptMs: 0,
  nullBlockShare: 0,
  rateLimitShare: 0,
  maxLogRange: Number.POSITIVE_INFINITY,
  maxBatch: Number.POSITIVE_INFINITY,
}
