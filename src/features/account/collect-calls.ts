import { call as ethCall } from 'viem/actions'
import { chainClient } from '@/chain/client.ts'
import { together, turnoutCall } from '@/chain/contract.ts'
import { readTurnout } from '@/chain/read-turnout.ts'
import { contractErrorName, isUnreachable } from '@/chain/transactions/explain.ts'
import { Failure } from '@/chain/transactions/failure.ts'
import type { Call } from '@/chain/transactions/record.ts'
import type { Hex } from '@/domain/hex.ts'
import type { Amount, Sum } from '@/domain/ledger.ts'

/** Keeps one transaction well inside any chain's gas limit. The button stays for the rest. */
const MAX_CALLS = 40

/** `payOut` succeeds, and costs a fee, even if the host has paid in the meantime. */
async function ifStillOwed(sum: Sum, account: Hex): Promise<Sum[]> {
  if (sum.kind === 'unseated') return [sum]
  const owed = await readTurnout('owed', [sum.event.id, account])
  return owed > 0n ? [sum] : []
}

/** One transaction for all that is owed. A part that would fail is left out, so as not to stop the rest. */
export async function collectCalls(account: Hex, owed: Sum[], credits: Amount[]): Promise<Call[]> {
  const unpaid = (await Promise.all(owed.map((sum) => ifStillOwed(sum, account)))).flat()
  const calls = [
    ...unpaid.map(({ kind, event }) =>
      kind === 'unseated'
        ? turnoutCall('cancelRsvp', [event.id])
        : turnoutCall('payOut', [event.id, [account]]),
    ),
    ...credits.map(({ token }) => turnoutCall('withdraw', [token, account])),
  ].slice(0, MAX_CALLS)
  const trials = await Promise.allSettled(
    calls.map((call) => ethCall(chainClient(), { ...call, account })),
  )
  for (const trial of trials)
    if (trial.status === 'rejected' && isUnreachable(trial.reason)) throw trial.reason
  const working = calls.filter((_, index) => trials[index]?.status === 'fulfilled')
  if (working.length > 0) return [together(working)]

  const [first] = trials
  if (first?.status !== 'rejected') throw new Failure('error', 'All of it has been paid already.')
  if (unpaid.length > 0 || contractErrorName(first.reason) === 'NoCredit') throw first.reason
  throw new Failure(
    'reverted',
    'The money could not be sent to this account. Withdraw it to another address.',
  )
}
