import { call as ethCall } from 'viem/actions'
import { chainClient } from '@/chain/client.ts'
import { together, turnoutCall } from '@/chain/contract.ts'
import { Failure } from '@/chain/transactions/failure.ts'
import type { Call } from '@/chain/transactions/record.ts'
import type { Hex } from '@/domain/hex.ts'
import type { Amount, Sum } from './ledger.ts'

/** Keeps one transaction well inside any chain's gas limit. The button stays for the rest. */
const MAX_CALLS = 40

/** One transaction for all that is owed. A part that would fail is left out, so as not to stop the rest. */
export async function collectCalls(account: Hex, owed: Sum[], credits: Amount[]): Promise<Call[]> {
  const calls = [
    ...owed.map(({ kind, event }) =>
      kind === 'unseated'
        ? turnoutCall('cancelRsvp', [event.id])
        : turnoutCall('payOut', [event.id, [account]]),
    ),
    ...credits.map(({ token }) => turnoutCall('withdraw', [token, account])),
  ].slice(0, MAX_CALLS)
  const trials = await Promise.allSettled(
    calls.map((call) => ethCall(chainClient(), { ...call, account })),
  )
  const working = calls.filter((_, index) => trials[index]?.status === 'fulfilled')
  if (working.length > 0) return [together(working)]

  const [first] = trials
  if (first?.status === 'rejected' && owed.length > 0) throw first.reason
  throw new Failure(
    'reverted',
    'The money cannot be sent to this account. Withdraw it to another address.',
  )
}
