import { encodeFunctionData, erc20Abi } from 'viem'
import { turnoutCall } from '@/chain/contract.ts'
import { readContractVersion } from '@/chain/contract-version.ts'
import { type EventTerms, readTerms } from '@/chain/read-event.ts'
import { isTurnoutRefusal, isUnreachable } from '@/chain/transactions/explain.ts'
import { Failure } from '@/chain/transactions/failure.ts'
import type { Call } from '@/chain/transactions/record.ts'
import { estimate, simulateBeforeApproval } from '@/chain/transactions/simulate.ts'
import { isSponsored } from '@/chain/wallet/state.ts'
import { scopeOf } from '@/data/event/scope.ts'
import type { TurnoutEvent, Way } from '@/domain/event.ts'
import { type Hex, ZERO_ADDRESS } from '@/domain/hex.ts'
import { NO_PASS, signPass } from '@/domain/sealed/invitation.ts'
import type { Reply } from '@/domain/sealed/note.ts'
import { site } from '@/domain/site.ts'
import { makeNote } from './make-note.ts'
import { type Permit, signPermit } from './permit.ts'
import { readDeposit } from './read-deposit.ts'

export interface Joiner {
  way: Way
  reply: Reply
  invitationKey: Hex | undefined
}

/** Makes the call that joins, with or without a permit. */
type Join = (permit?: Permit) => Call

async function joinFor(event: TurnoutEvent, joiner: Joiner, account: Hex): Promise<Join> {
  const { id, token, deposit, revision } = event
  const { way, reply, invitationKey } = joiner
  const value = token === ZERO_ADDRESS ? deposit : 0n
  if (!event.form && (await readContractVersion()) === 1) {
    const method = way === 'rsvp' ? 'rsvp' : 'joinWaitlist'
    return (permit) =>
      permit ? turnoutCall(`${method}WithPermit`, [id, permit]) : turnoutCall(method, [id], value)
  }
  const entry = {
    revision,
    mayWait: way !== 'rsvp',
    pass: invitationKey ? await signPass(scopeOf(id), invitationKey, account) : NO_PASS,
    note: await makeNote(event, account, reply),
  }
  return (permit) =>
    permit
      ? turnoutCall('joinWithPermit', [id, entry, permit])
      : turnoutCall('join', [id, entry], value)
}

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
  joiner: Joiner,
  account: Hex,
): Promise<Call[]> {
  const { id, token, deposit } = event
  if (token === ZERO_ADDRESS || deposit === 0n) {
    requireTermsAsShown(event, await readTerms(id))
    return [(await joinFor(event, joiner, account))()]
  }

  const { terms, balance, allowance, permit: facts } = await readDeposit(event, account)
  requireTermsAsShown(event, terms)
  if (balance < deposit) {
    throw new Failure(
      'no-funds',
      'You have too little of the token for the deposit. Nothing was sent.',
    )
  }
  const join = await joinFor(event, joiner, account)
  if (allowance >= deposit) return [join()]

  await simulateBeforeApproval(join(), account)
  // A sponsored approval goes in the same operation, and works with every token.
  const permit = !isSponsored() && (await signPermit(token, account, deposit, facts))
  if (permit) {
    const call = join(permit)
    const gas = await estimate(call, account).catch((error) => {
      if (isUnreachable(error) || isTurnoutRefusal(error)) throw error
      // The token did not take the permit. An approval may still work.
    })
    if (gas) return [{ ...call, gas }]
  }
  // USDT and its like refuse to change an allowance that is not zero.
  const reset = allowance > 0n ? [approve(token, 0n)] : []
  return [...reset, approve(token, deposit), join()]
}
