import { parseAbi, serializeTransaction } from 'viem'
import {
  estimateGas,
  call as ethCall,
  getBalance,
  getCode,
  getGasPrice,
  readContract,
} from 'viem/actions'
import type { Hex } from '@/domain/hex.ts'
import { formatMoney } from '@/domain/money.ts'
import { site } from '@/domain/site.ts'
import { chainClient } from '../client.ts'
import { useWallet } from '../wallet/state.ts'
import { contractErrorName, isTurnoutRefusal, isUnreachable } from './explain.ts'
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

/** On the OP Stack, Base included, this predeploy prices the data fee that comes on top of gas. */
const FEE_ORACLE = {
  address: '0x420000000000000000000000000000000000000F',
  abi: parseAbi(['function getL1Fee(bytes transaction) view returns (uint256)']),
} as const

function readDataFee({ to, data, value }: Call): Promise<bigint> {
  const unsigned = serializeTransaction({
    type: 'eip1559',
    chainId: site().chain.id,
    to,
    data,
    value,
  })
  const read = { ...FEE_ORACLE, functionName: 'getL1Fee', args: [unsigned] } as const
  // Other chains have no contract there.
  return readContract(chainClient(), read).catch(() => 0n)
}

/** Rejects with what the call would revert with. */
export async function estimate(call: Call, account: Hex): Promise<bigint> {
  try {
    return await estimateGas(chainClient(), { ...call, account, prepare: false })
  } catch (error) {
    // Some nodes give the reason only for a call.
    if (!isUnreachable(error) && !contractErrorName(error))
      await ethCall(chainClient(), { ...call, account })
    throw error
  }
}

/** Throws what the call would revert with, before the wallet opens. Returns a gas limit for it. */
export async function simulate(call: Call, account: Hex): Promise<bigint> {
  const client = chainClient()
  const [balance, price, dataFee] = await Promise.all([
    getBalance(client, { address: account }),
    getGasPrice(client),
    readDataFee(call),
  ])
  requireFunds(balance, call.value, 'the deposit')
  const gas = call.gas ?? (await estimate(call, account))
  const limit = gas + gas / 10n + GAS_MARGIN
  // A node takes a transaction only if the whole limit could be paid for.
  const needed = call.value + limit * price + dataFee
  // A smart-contract wallet's fee may be paid by an owner or a sponsor.
  const paysOwnFee = async (): Promise<boolean> =>
    useWallet.getState().isWalletless || !(await getCode(client, { address: account }))
  if (balance < needed && (await paysOwnFee())) {
    requireFunds(
      balance,
      needed,
      call.value > 0n ? 'the deposit and the network fee' : 'the network fee',
    )
  }
  return limit
}

/** The same where a sponsor pays the fee. */
export async function simulateSponsored(call: Call, account: Hex): Promise<void> {
  if (call.value > 0n) {
    requireFunds(await getBalance(chainClient(), { address: account }), call.value, 'the deposit')
  }
  await ethCall(chainClient(), { ...call, account })
}

/** What a node wants to see in an account before it takes a transaction of this much gas. */
export async function readFee(gas: bigint): Promise<bigint> {
  const [price, dataFee] = await Promise.all([
    getGasPrice(chainClient()),
    readDataFee({ to: site().contract, data: '0x', value: 0n }),
  ])
  // The price may rise before it is sent.
  return (((gas + GAS_MARGIN) * price + dataFee) * 3n) / 2n
}

/**
 * For a call that needs an approval not yet given. The contract moves the token last, so any error
 * of its own means that approving would be in vain.
 */
export async function simulateBeforeApproval(call: Call, account: Hex): Promise<void> {
  try {
    await ethCall(chainClient(), { ...call, account })
  } catch (error) {
    if (isTurnoutRefusal(error)) throw error
  }
}
