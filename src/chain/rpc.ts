// Every request to the site's node, viem's included. Bare, so that the first page loads without viem.
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { knownBlocks } from './known-blocks.ts'

const TIMEOUT_MS = 10_000
const RETRY_AFTER_MS = [200, 400, 800, 1600, 3200]
/** Their second parameter names the block. */
const READS_STATE = /^eth_(call|estimateGas|getBalance|getCode|getTransactionCount)$/
const LACKS_BLOCK = /(header|block).*not .*found|unknown block|OutOfRange|future|beyond|trie node/i

interface RpcAnswer {
  result?: unknown
  error?: { code: number; message: string; data?: unknown }
}

/** No answer, which says nothing about the chain. */
export class NodeUnreachable extends Error {
  override name = 'NodeUnreachable'

  constructor(readonly retries: number) {
    super('The RPC node did not answer.')
  }
}

export const toQuantity = (number: number): Hex => `0x${number.toString(16)}`

/** Asks each of the site's URLs until one gives a result or a revert. Failing that, gives a refusal. */
export async function postRpc(body: object): Promise<RpcAnswer> {
  let retries = 0
  let refusal: RpcAnswer | undefined
  for (const url of site().chain.rpcUrls) {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch(() => undefined)
    if (!response) continue
    const answer: RpcAnswer | undefined = await response.json().catch(() => undefined)
    const { code, message = '' } = answer?.error ?? {}
    if (
      answer &&
      (/revert/.test(message) || Array.isArray(answer) || answer.result !== undefined)
    ) {
      return answer
    }
    if (response.status === 429 || code === -32016 || /rate.?limit/i.test(message)) {
      retries = RETRY_AFTER_MS.length
    } else if (message && response.status < 500) refusal ??= answer
    else retries ||= 1
  }
  if (refusal) return refusal
  throw new NodeUnreachable(retries)
}

/** Waits out rate limits, and backends that lack the block which it names or is pinned to. */
export async function rpc<Result>(method: string, params: unknown = []): Promise<Result> {
  const [subject, tag = 'latest', ...rest] = params as unknown[]
  const readsState = READS_STATE.test(method)
  for (let attempt = 0; ; attempt++) {
    const pin = readsState && tag === 'latest' ? knownBlocks.pinned() : undefined
    const sent = pin === undefined ? params : [subject, toQuantity(pin), ...rest]
    const answer = await postRpc({ jsonrpc: '2.0', id: 1, method, params: sent }).catch(
      (error: NodeUnreachable) => {
        if (attempt >= error.retries) throw error
      },
    )
    const isLast = attempt >= RETRY_AFTER_MS.length
    const lags =
      readsState && !answer?.error?.data && LACKS_BLOCK.test(answer?.error?.message ?? '')
    // The node may never have that block. Then its own newest state is the best there is.
    if (lags && isLast && pin !== undefined) knownBlocks.unpin()
    else if (answer && (!lags || isLast)) {
      if (answer.error) throw Object.assign(new Error(answer.error.message), answer.error)
      return answer.result as Result
    }
    await new Promise((resolve) => setTimeout(resolve, RETRY_AFTER_MS[attempt]))
  }
}

export interface BlockHeader {
  number: number
  hash: Hex
  timestamp: number
}

/** Null if the backend that answers lacks the block, which does not mean that the chain does. */
export async function readBlock(block: number | 'latest' | 'pending'): Promise<BlockHeader | null> {
  const tag = typeof block === 'number' ? toQuantity(block) : block
  const header = await rpc<Record<keyof BlockHeader, Hex> | null>('eth_getBlockByNumber', [
    tag,
    false,
  ])
  return (
    header && {
      number: Number(header.number),
      hash: header.hash,
      timestamp: Number(header.timestamp),
    }
  )
}

/** The number of the newest block known, after asking the node. */
export async function readHead(): Promise<number> {
  knownBlocks.note(Number(await rpc<Hex>('eth_blockNumber')))
  return knownBlocks.newest
}

/** Asks again where one backend's `null` must not decide. */
export async function findHeader(block: number | 'latest'): Promise<BlockHeader | null> {
  for (const pause of RETRY_AFTER_MS.slice(0, 3)) {
    const header = await readBlock(block)
    if (header) return header
    await new Promise((resolve) => setTimeout(resolve, pause))
  }
  return readBlock(block)
}
