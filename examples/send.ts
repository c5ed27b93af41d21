import { setTimeout as sleep } from 'node:timers/promises'
import { type Address, type Hex, type PrivateKeyAccount, parseEther, parseGwei, toHex } from 'viem'
import { rpc } from '../cli/rpc.ts'

export interface Transaction {
  from: PrivateKeyAccount
  to?: Address
  data: Hex
}

const RECEIPT_TRIES = 200

async function requireSuccess(url: string, hash: Hex): Promise<void> {
  for (let tries = 0; tries < RECEIPT_TRIES; tries++) {
    const receipt = await rpc<{ status: Hex } | null>(url, 'eth_getTransactionReceipt', [hash])
    if (receipt?.status === '0x1') return
    if (receipt) throw new Error(`An example's transaction reverted: ${hash}`)
    await sleep(tries)
  }
  throw new Error("An example's transaction was not mined. Is the chain's automine off?")
}

/**
 * Mines each transaction in a block of its own and gives the head's number. The senders must do
 * nothing else on this chain: their nonces tell how far an earlier run got.
 */
export async function sendMissing(url: string, transactions: Transaction[]): Promise<number> {
  const chainId = Number(await rpc(url, 'eth_chainId'))
  const nonces = new Map<Address, number>()
  for (const { from, ...call } of transactions) {
    const nonce = nonces.get(from.address) ?? 0
    nonces.set(from.address, nonce + 1)
    const sent = Number(await rpc(url, 'eth_getTransactionCount', [from.address, 'latest']))
    if (nonce < sent) continue
    if (nonce === 0) await rpc(url, 'anvil_setBalance', [from.address, toHex(parseEther('100'))])
    // Fixed gas and price give the same transaction hashes on every chain.
    const fee = { gas: 5_000_000n, gasPrice: parseGwei('10') }
    const signed = await from.signTransaction({ ...call, ...fee, chainId, nonce })
    await requireSuccess(url, await rpc<Hex>(url, 'eth_sendRawTransaction', [signed]))
  }
  return Number(await rpc(url, 'eth_blockNumber'))
}
