import { getTransaction as readTransaction, sendCalls, sendTransaction } from 'viem/actions'
import { knownBlocks } from '@/chain/known-blocks.ts'
import { readHead } from '@/chain/rpc.ts'
import { evidenceOf } from '@/chain/transactions/evidence.ts'
import { explain, refusesBatch } from '@/chain/transactions/explain.ts'
import type { Change } from '@/chain/transactions/inspect.ts'
import {
  type Call,
  type Intent,
  isInFlight,
  isMined,
  type TransactionRecord,
} from '@/chain/transactions/record.ts'
import { simulate, simulateBeforeApproval } from '@/chain/transactions/simulate.ts'
import { canBatch, noteBatchRefused, walletFor } from '@/chain/wallet/signer.ts'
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
async function submit(id: string, call: Call, ask: () => Promise<Change>): Promise<void> {
  const evidence = evidenceOf(call, getTransaction(id).from)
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

async function sendOne(id: string, call: Call, from: Hex): Promise<void> {
  const gas = await simulate(call, from)
  await submit(id, call, async () => {
    const wallet = await walletFor(from)
    const hash = await sendTransaction(wallet, { ...call, gas })
    if (!isMined(getTransaction(id))) updateTransaction(id, { hash })
    // The nonce tells a replacement from a delay, and many nodes show nothing that is pending.
    const sent = await within(WALLET_PATIENCE_MS, readTransaction(wallet, { hash }))
    return { nonce: sent && lowerHex(sent.from) === from ? sent.nonce : undefined }
  })
}

/** False if the wallet will not batch after all, and so has sent nothing. */
async function sendBatch(id: string, calls: Call[], last: Call, from: Hex): Promise<boolean> {
  try {
    await submit(id, last, async () => {
      const batch = await sendCalls(await walletFor(from), { calls, forceAtomic: true })
      return { batchId: batch.id }
    })
    return true
  } catch (error) {
    if (!refusesBatch(error)) throw error
    noteBatchRefused(from)
    updateTransaction(id, { startBlock: undefined, evidence: undefined })
    return false
  }
}

function fail(id: string, error: unknown): void {
  const { reason, message } = explain(error)
  updateTransaction(id, { state: 'failed', failure: { reason, message }, note: undefined })
}

/** An approval has a record of its own, so that after a reload it is never taken for the RSVP. */
async function sendApproval(id: string, call: Call): Promise<boolean> {
  const main = getTransaction(id)
  const approvalId = `${id}-approval-${Date.now()}`
  updateTransaction(id, { note: 'First allow the deposit, then confirm once more.' })
  saveTransaction({
    ...main,
    id: approvalId,
    kind: 'approve',
    title: 'Allow the deposit',
    success: 'Exactly the deposit is allowed.',
    since: Date.now(),
  })
  await sendOne(approvalId, call, main.from).catch((error) => fail(approvalId, error))

  const approval = getTransaction(approvalId)
  if (isMined(approval) || approval.failure) updateTransaction(approvalId, { dismissed: true })
  updateTransaction(id, { note: undefined })
  if (isMined(approval)) return true
  const message = 'The approval has not gone through yet. Try again once it has.'
  updateTransaction(id, {
    state: 'failed',
    failure: approval.failure ?? { reason: 'error', message },
  })
  return false
}

export async function send(id: string, intent: Intent): Promise<void> {
  const { from } = getTransaction(id)
  try {
    await walletFor(from)
    await readHead()
    const calls = await intent.calls(from)
    const approvals = calls.slice(0, -1)
    const last = calls.at(-1)
    if (!last) throw new Error('There is nothing to send.')

    if (approvals.length > 0) {
      await simulateBeforeApproval(last, from)
      if ((await canBatch(from)) && (await sendBatch(id, calls, last, from))) return
    }
    for (const approval of approvals) {
      if (!(await sendApproval(id, approval))) return
    }
    await sendOne(id, last, from)
  } catch (error) {
    fail(id, error)
  }
}
