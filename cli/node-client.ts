import { setTimeout as sleep } from 'node:timers/promises'
import {
  BaseError,
  createPublicClient,
  custom,
  type EIP1193Parameters,
  HttpRequestError,
  http,
  type PublicClient,
  RpcRequestError,
  TimeoutError,
} from 'viem'
import { describeError } from './errors.ts'
import { shown } from './urls.ts'

/** About eight seconds in all, which is long enough for a lagging backend to catch up. */
const LAG_PAUSES_MS = [50, 100, 200, 400, 800, 1500, 2000, 3000]
const HEAD_LOOKS = 3
const RATE_LIMITS = [429, -32005, -32007, -32016]
const LACKS_BLOCK = /header not found|unknown block|block not found|not yet/i
/** We ask these only about what should exist. */
const NULL_IF_LAGGING = ['eth_getBlockByNumber', 'eth_getTransactionReceipt']

/**
 * One URL is many nodes at different heads. A call that names a block gets the same answer from
 * each that has it, so this asks again until one does. viem itself waits out 429s and outages.
 */
function patientRequest(
  url: string,
  origin?: string,
): (call: EIP1193Parameters) => Promise<unknown> {
  const fetchOptions = origin ? { headers: { origin } } : undefined
  const { request } = http(url, { timeout: 30_000, retryCount: 4, fetchOptions })({})
  return async (call) => {
    for (const pause of LAG_PAUSES_MS) {
      try {
        const result = await request(call)
        if (result !== null || !NULL_IF_LAGGING.includes(call.method)) return result
      } catch (error) {
        if (!LACKS_BLOCK.test(describeError(error))) throw error
      }
      await sleep(pause)
    }
    return request(call)
  }
}

/** A client for the node, once it has said that it serves that chain. */
export async function connect(
  url: string,
  chainId: number,
  origin?: string,
): Promise<PublicClient> {
  const transport = custom({ request: patientRequest(url, origin) }, { retryCount: 0 })
  const client = createPublicClient({ transport, cacheTime: 0 })
  const served = await client.getChainId().catch((error) => {
    throw new Error(`The node at ${shown(url)} did not answer. ${describeError(error)}`)
  })
  if (served === chainId) return client
  throw new Error(`The node at ${shown(url)} serves chain ${served}, not ${chainId}.`)
}

/** Whether the node gave no answer, which says nothing about what was asked. */
export function isOutage(error: unknown): boolean {
  const isRateLimit = (cause: unknown): boolean =>
    cause instanceof RpcRequestError && (cause.status === 429 || RATE_LIMITS.includes(cause.code))
  const isUnanswered = (cause: unknown): boolean =>
    cause instanceof HttpRequestError || cause instanceof TimeoutError || isRateLimit(cause)
  return error instanceof BaseError && error.walk(isUnanswered) !== null
}

/**
 * A block to read at, so that several reads agree: the newest of a few looks at the head. It is not
 * below `expected`, unless the chain really is shorter.
 */
export async function recentBlock(client: PublicClient, expected = 0): Promise<bigint> {
  const looks = Array.from({ length: HEAD_LOOKS }, () =>
    client.request({ method: 'eth_blockNumber' }),
  )
  const head = Math.max(...(await Promise.all(looks)).map(Number))
  return BigInt(head < expected && (await readHeader(client, expected)) ? expected : head)
}

/** Undefined if no backend has that block. */
export async function readHeader(
  client: PublicClient,
  block: number,
): Promise<{ hash: string | null; timestamp: number } | undefined> {
  const header = await client.request({
    method: 'eth_getBlockByNumber',
    params: [`0x${block.toString(16)}`, false],
  })
  return header ? { hash: header.hash, timestamp: Number(header.timestamp) } : undefined
}
