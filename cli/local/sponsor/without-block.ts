import { type Address, type Hex, toHex, zeroHash } from 'viem'
import { rpc } from '../../rpc.ts'

interface AccountState {
  balance?: Hex
  nonce?: number
  code?: Hex
  storage?: Record<Hex, Hex>
}

type StateDiff = Record<'pre' | 'post', Record<Address, AccountState>>

const DIFF_TRACER = { tracer: 'prestateTracer', tracerConfig: { diffMode: true } }

/**
 * Runs a call, and writes what it changed straight into anvil's state. No block is mined, so an
 * existing chain keeps its head.
 */
export async function applyWithoutBlock(
  url: string,
  call: { from: Address; to: Address; data: Hex; value?: Hex },
): Promise<void> {
  // A trace does not say whether the call reverted.
  await rpc(url, 'eth_call', [call, 'latest'])
  const { pre, post } = await rpc<StateDiff>(url, 'debug_traceCall', [call, 'latest', DIFF_TRACER])
  for (const [address, { balance, nonce, code, storage }] of Object.entries(post)) {
    // The diff leaves out a slot that became zero.
    const cleared = Object.keys(pre[address as Address]?.storage ?? {}).map((slot) => [
      slot,
      zeroHash,
    ])
    for (const [slot, value] of Object.entries({ ...Object.fromEntries(cleared), ...storage })) {
      await rpc(url, 'anvil_setStorageAt', [address, slot, value])
    }
    if (balance) await rpc(url, 'anvil_setBalance', [address, balance])
    if (nonce) await rpc(url, 'anvil_setNonce', [address, toHex(nonce)])
    if (code) await rpc(url, 'anvil_setCode', [address, code])
  }
}
