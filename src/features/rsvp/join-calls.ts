import { encodeFunctionData, erc20Abi } from 'viem'
import { turnoutCall } from '@/chain/contract.ts'
import { type EventTerms, readTerms } from '@/chain/read-event.ts'
import { isTurnoutRefusal, isUnreachable } from '@/chain/transactions/explain.ts'
import { Failure } from '@/chain/transactions/failure.ts'
import type { Call } from '@/chain/transactions/record.ts'
import { estimate, simulateBeforeApproval } from '@/chain/transactions/simulate.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { type Hex, ZERO_ADDRESS } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { signPermit } from './permit.ts'
import { readDeposit } from './read-deposit.ts'

export type JoinMethod = 'rsvp' | 'joinWaitlist'

function approve(token: Hex, amount: bigint): Call {
  const args = [site().contract, amount] as const
  const data = encodeFunctionData({ abi: erc20Abi, functionName: 'approve', args })
  return { to: token, data, value: 0n }
}

/** What was shown came from an index, which may be behind or wrong. What is paid must not. */
function requireTermsAsShown(event: TurnoutEvent, terms: EventTerms | null): void {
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
  const join = turnoutCall(method, [id], token === ZERO_ADDRESS ? deposit : 0n)
  if (token === ZERO_ADDRESS || deposit === 0n) {
    requireTermsAsShown(event, await readTerms(id))
    return [join]
  }

  const { terms, balance, allowance, permit: facts } = await readDeposit(event, account)
  requireTermsAsShown(event, terms)
  if (balance < deposit) {
    throw new Failure(
      'no-funds',
      'You have too little of the token for the deposit. Nothing was sent.',
    )
  }
  if (allowance >= deposit) return [join]

  await simulateBeforeApproval(join, account)
  const permit = await signPermit(token, account, deposit, facts)
  if (permit) {
    const call = turnoutCall(`${method}WithPermit`, [id, permit])
    const gas = await estimate(call, account).catch((error) => {
      if (isUnreachable(error) || isTurnoutRefusal(error)) throw error
      // The token did not take the permit. An approval may still work.
    })
    if (gas) return [{ ...call, gas }]
  }
  // USDT and its like refuse to change an allowance that is not zero.
  const reset = allowance > 0n ? [approve(token, 0n)] : []
  return [...reset, approve(token, deposit), join]
}
