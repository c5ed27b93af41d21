import { estimateGas, call as ethCall, getBalance, getCode, getGasPrice } from 'viem/actions'
import type { Hex } from '@/domain/hex.ts'
import { formatMoney } from '@/domain/money.ts'
import { site } from '@/domain/site.ts'
import { chainClient } from '../client.ts'
import { contractErrorName } from './explain.ts'
import { Failure } from './failure.ts'
import type { Call } from './record.ts'

/** Room for what may change before mining, such as a guest to promote. Unused gas is not charged. */
const GAS_MARGIN = 80_000n

function requireFunds(balance: bigint, needed: bigint, purpose: string): void {
  if (balance >= needed) return
  const coin = site().chain.nativeCurrency
  throw new Failure(
    'no-funds',
    `You need ${formatMoney(needed, coin)} for ${purpose}, and have ${formatMoney(balance, coin)}. Nothing was sent.`,
  )
}

/** Throws what the call would revert with, before the wallet opens. Returns a gas limit for it. */
export async function simulate(call: Call, account: Hex): Promise<bigint> {
  const client = chainClient()
  const [balance, price, code] = await Promise.all([
    getBalance(client, { address: account }),
    getGasPrice(client),
    getCode(client, { address: account }),
  ])
  requireFunds(balance, call.value, 'the deposit')
  await ethCall(client, { ...call, account })
  const estimate = await estimateGas(client, { ...call, account, prepare: false })
  // A smart-contract wallet's fee may be paid by an owner or a sponsor.
  if (!code) {
    const purpose = call.value > 0n ? 'the deposit and the network fee' : 'the network fee'
    requireFunds(balance, call.value + estimate * price, purpose)
  }
  return estimate + estimate / 10n + GAS_MARGIN
}

/**
 * For a call that needs an approval not yet given. The contract moves the token last, so any error
 * of its own means that approving would be in vain.
 */
export async function simulateBeforeApproval(call: Call, account: Hex): Promise<void> {
  try {
    await ethCall(chainClient(), { ...call, account })
  } catch (error) {
    const name = contractErrorName(error)
    if (name && name !== 'SafeERC20FailedOperation') throw error
  }
}
