import type { PrivateKeyAccount } from 'viem'
import { cancelCall, readOperationNonce, signOperation } from '@/chain/sponsor/operation.ts'
import { SponsorRefusal } from '@/chain/sponsor/refusal.ts'
import { Failure } from '@/chain/transactions/failure.ts'
import { type Call, isMined, type TransactionRecord } from '@/chain/transactions/record.ts'
import { simulateSponsored } from '@/chain/transactions/simulate.ts'
import { offerOwnFee } from './own-fee-offer.ts'
import { getTransaction, matching, updateTransaction, useTransactions } from './store.ts'
import { type FirstStep, sendFirstStep, submit } from './submit.ts'

const CANCELLING: FirstStep = {
  kind: 'cancel-operation',
  title: 'Call off the earlier attempt',
  success: 'It can no longer go through.',
  note: 'First calling off the earlier attempt, so that nothing happens twice.',
  pending: 'The earlier attempt has not been called off yet. Try again once it has.',
}

const WENT_THROUGH =
  'An earlier attempt seems to have gone through, so nothing was sent. Check before you try again.'

/** Attempts at the same thing that a bundler may hold, though the chain has not shown them. */
function unresolvedAttempts(record: TransactionRecord): TransactionRecord[] {
  return matching(useTransactions.getState(), record.from, record).filter(
    (other) => other.id !== record.id && other.operationNonce && !isMined(other) && !other.failure,
  )
}

/** Their nonce is spent, so they need no more watching. */
function retire(attempts: TransactionRecord[]): void {
  const failure = { reason: 'replaced', message: 'A later attempt took its place.' } as const
  for (const { id } of attempts)
    updateTransaction(id, { state: 'failed', failure, dismissed: true })
}

function stopAsDone(attempts: TransactionRecord[]): never {
  for (const { id } of attempts) updateTransaction(id, { operationNonce: undefined })
  throw new Failure('rejected', WENT_THROUGH)
}

/**
 * Sends the calls as one operation at the sponsor's cost. `own-fee` means that the sponsor will not
 * pay, that no attempt through it can still be mined, and that the person has chosen to pay.
 */
export async function sendSponsored(
  id: string,
  calls: Call[],
  signer: PrivateKeyAccount,
  mayPayOwnFee: boolean,
): Promise<'own-fee' | undefined> {
  const record = getTransaction(id)
  const { from, kind, eventId = '' } = record
  const readNonce = (): Promise<bigint> => readOperationNonce(from, kind + eventId)
  const [only] = calls
  if (only && calls.length === 1) await simulateSponsored(only, from)
  const earlier = unresolvedAttempts(record)
  const nonce = await readNonce()
  const spent = earlier.filter(({ operationNonce }) => operationNonce !== String(nonce))
  if (spent.length > 0) stopAsDone(spent)

  try {
    const { hash, evidence, send } = await signOperation(signer, calls, nonce)
    updateTransaction(id, { batchId: hash, operationNonce: String(nonce) })
    await submit(id, evidence, () => send().then(() => ({})))
    if (isMined(getTransaction(id))) retire(unresolvedAttempts(record))
    return undefined
  } catch (error) {
    if (!(error instanceof SponsorRefusal)) throw error
    const unsent = { startBlock: undefined, evidence: undefined, batchId: undefined }
    updateTransaction(id, { ...unsent, operationNonce: undefined })
    if (!mayPayOwnFee || !(await offerOwnFee(id, error.message))) throw error
  }
  if (earlier.length === 0) return 'own-fee'

  if (!(await sendFirstStep(id, cancelCall(nonce), CANCELLING))) return undefined
  if ((await readNonce()) !== nonce + 1n) stopAsDone(earlier)
  retire(earlier)
  return 'own-fee'
}
