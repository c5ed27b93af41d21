import { encodeFunctionData, erc20Abi } from 'viem'
import { readContract } from 'viem/actions'
import { chainClient } from '@/chain/client.ts'
import { turnoutCall } from '@/chain/contract.ts'
import { readTerms } from '@/chain/read-event.ts'
import { readBalance } from '@/chain/read-guest.ts'
import { Failure } from '@/chain/transactions/failure.ts'
import type { Call } from '@/chain/transactions/record.ts'
import { simulateBeforeApproval } from '@/chain/transactions/simulate.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { type Hex, ZERO_ADDRESS } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { signPermit } from './permit.ts'

export type JoinMethod = 'rsvp' | 'joinWaitlist'

function approve(token: Hex, amount: bigint): Call {
  const args = [site().contract, amount] as const
  const data = encodeFunctionData({ abi: erc20Abi, functionName: 'approve', args })
  return { to: token, data, value: 0n }
}

/** What was shown came from an index, which may be behind or wrong. What is paid must not. */
async function requireTermsAsShown(event: TurnoutEvent): Promise<void> {
  const terms = await readTerms(event.id)
  const shown = ['token', 'deposit', 'beneficiary', 'revision'] as const
  if (terms && shown.some((term) => terms[term] !== event[term])) {
    const message = 'The event has changed since it was shown, so nothing was sent. Look again.'
    throw new Failure('error', message)
  }
}

/** The fewest steps that pay exactly the deposit: a permit, or else an approval of that amount. */
export async function joinCalls(
  event: TurnoutEvent,
  method: JoinMethod,
  account: Hex,
): Promise<Call[]> {
  const { id, token, deposit } = event
  await requireTermsAsShown(event)
  if (token === ZERO_ADDRESS) return [turnoutCall(method, [id], deposit)]
  const join = turnoutCall(method, [id])
  if (deposit === 0n) return [join]

  const [balance, allowance] = await Promise.all([
    readBalance(account, token),
    readContract(chainClient(), {
      address: token,
      abi: erc20Abi,
      functionName: 'allowance',
      args: [account, site().contract],
    }),
  ])
  if (balance < deposit) {
    throw new Failure(
      'no-funds',
      'You have too little of the token for the deposit. Nothing was sent.',
    )
  }
  if (allowance >= deposit) return [join]

  await simulateBeforeApproval(join, account)
  const permit = await signPermit(token, account, deposit)
  if (permit) return [turnoutCall(`${method}WithPermit`, [id, permit])]
  // USDT and its like refuse to change an allowance that is not zero.
  const reset = allowance > 0n ? [approve(token, 0n)] : []
  return [...reset, approve(token, deposit), join]
}
