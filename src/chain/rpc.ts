import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'

const TIMEOUT_MS = 10_000

interface RpcAnswer<Result> {
  result: Result
  error?: { code: number; message: string; data?: unknown }
}

async function post<Result>(url: string, body: string): Promise<RpcAnswer<Result>> {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
    // Polls and checks, which should give way to what the page is loading.
    priority: 'low',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
  if (!response.ok) throw new Error(`The RPC node answered ${response.status}.`)
  return response.json()
}

/** Bare JSON-RPC for the few calls every page makes, so that the first page loads without viem. */
export async function rpc<Result>(method: string, params: unknown = []): Promise<Result> {
  const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params })
  let failure: unknown
  for (const url of site().chain.rpcUrls) {
    const answer = await post<Result>(url, body).catch((error: unknown) => {
      failure = error
    })
    if (answer?.error) throw Object.assign(new Error(answer.error.message), answer.error)
    if (answer) return answer.result
  }
  throw failure
}

export interface BlockHeader {
  number: number
  hash: Hex
  timestamp: number
}

/** Null if the chain has no such block. */
export async function readBlock(block: number | 'latest'): Promise<BlockHeader | null> {
  const tag = block === 'latest' ? block : `0x${block.toString(16)}`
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
