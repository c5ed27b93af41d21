import { keccak256 } from 'viem'
import {
  prepareTransactionRequest,
  getTransaction as readTransaction,
  sendRawTransaction,
  sendTransaction,
  signTransaction,
} from 'viem/actions'
import { knownBlocks } from '@/chain/known-blocks.ts'
import { evidenceOf } from '@/chain/transactions/evidence.ts'
import { explain, isUnreachable } from '@/chain/transactions/explain.ts'
import type { Change } from '@/chain/transactions/inspect.ts'
import {
  type Call,
  type Evidence,
  isInFlight,
  isMined,
  type TransactionRecord,
} from '@/chain/transactions/record.ts'
import { simulate } from '@/chain/transactions/simulate.ts'
import { type WalletClient, walletFor } from '@/chain/wallet/signer.ts'
import { type Hex, lowerHex } from '@/domain/hex.ts'
import { within } from '@/domain/within.ts'
import { getTransaction, saveTransaction, updateTransaction, useTransactions } from './store.ts'
import { watchTransactions } from './watch.ts'

function until(id: string, holds: (record: TransactionRecord) => boolean): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (!holds(getTransaction(id))) return
      stop()
      resolve()
    }
    const stop = useTransactions.subscribe(check)
    check()
  })
}

const WALLET_PATIENCE_MS = 1500

/** Records how to recognise the outcome, then opens the wallet and waits for that outcome. */
export async function submit(
  id: string,
  evidence: Evidence | undefined,
  ask: () => Promise<Change>,
): Promise<void> {
  updateTransaction(id, { startBlock: knownBlocks.newest, evidence, since: Date.now() })
  // Watched from now on, since a multisig may carry it out without ever answering this page.
  watchTransactions()

  const answer = ask().then((sent) => {
    const record = getTransaction(id)
    if (!isMined(record) && !record.failure) updateTransaction(id, { ...sent, state: 'sent' })
    watchTransactions()
  })
  const outcome = until(id, (record) => !isInFlight(record))
  await Promise.race([answer.then(() => outcome), outcome])
}

/** Its hash is recorded before it leaves, so that a lost answer is never taken for a refusal. */
async function signAndBroadcast(id: string, wallet: WalletClient, call: Call): Promise<Change> {
  const request = await prepareTransactionRequest(wallet, call)
  const serializedTransaction = await signTransaction(wallet, request)
  updateTransaction(id, { hash: keccak256(serializedTransaction) })
  await sendRawTransaction(wallet, { serializedTransaction }).catch((error) => {
    if (!isUnreachable(error) && !/already (known|imported)/i.test(error.details)) throw error
  })
  return { nonce: request.nonce }
}

export async function sendOne(id: string, call: Call, from: Hex): Promise<void> {
  const gas = await simulate(call, from)
  await submit(id, evidenceOf(call, from), async () => {
    const wallet = await walletFor(from)
    if (wallet.account.type === 'local') return signAndBroadcast(id, wallet, { ...call, gas })
    const hash = await sendTransaction(wallet, { ...call, gas })
    if (!isMined(getTransaction(id))) updateTransaction(id, { hash })
    // The nonce tells a replacement from a delay, and many nodes show nothing that is pending.
    const sent = await within(WALLET_PATIENCE_MS, readTransaction(wallet, { hash }))
    return { nonce: sent && lowerHex(sent.from) === from ? sent.nonce : undefined }
  })
}

export function fail(id: string, error: unknown): void {
  const { reason, message } = explain(error)
  updateTransaction(id, { state: 'failed', failure: { reason, message }, note: undefined })
}

export interface FirstStep extends Pick<TransactionRecord, 'kind' | 'title' | 'success'> {
  /** What the main transaction says meanwhile. */
  note: string
  /** And what it says if this step is neither mined nor refused. */
  pending: string
}

/** It has a record of its own, so that after a reload it is never taken for the main transaction. */
export async function sendFirstStep(id: string, call: Call, step: FirstStep): Promise<boolean> {
  const { note, pending, ...description } = step
  const main = getTransaction(id)
  const stepId = `${id}-${step.kind}-${Date.now()}`
  updateTransaction(id, { note })
  saveTransaction({ ...main, ...description, id: stepId, since: Date.now() })
  await sendOne(stepId, call, main.from).catch((error) => fail(stepId, error))

  const sent = getTransaction(stepId)
  if (isMined(sent) || sent.failure) updateTransaction(stepId, { dismissed: true })
  updateTransaction(id, { note: undefined })
  if (isMined(sent)) return true
  const failure = sent.failure ?? { reason: 'error', message: pending }
  updateTransaction(id, { state: 'failed', failure })
  return false
}
