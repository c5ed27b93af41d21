import { getBlockNumber, getTransactionCount, sendCalls, sendTransaction } from 'viem/actions'
import { chainClient } from '@/chain/client.ts'
import { evidenceOf } from '@/chain/transactions/evidence.ts'
import { explain } from '@/chain/transactions/explain.ts'
import {
  type Call,
  type Intent,
  isInFlight,
  isMined,
  type TransactionRecord,
} from '@/chain/transactions/record.ts'
import { simulate, simulateBeforeApproval } from '@/chain/transactions/simulate.ts'
import { canBatch, walletFor } from '@/chain/wallet/signer.ts'
import type { Hex } from '@/domain/hex.ts'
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

/** Records how to recognise the outcome, then opens the wallet and waits for that outcome. */
async function submit(
  id: string,
  call: Call,
  ask: () => Promise<Pick<TransactionRecord, 'hash' | 'batchId' | 'nonce'>>,
): Promise<void> {
  const { from } = getTransaction(id)
  const startBlock = Number(await getBlockNumber(chainClient()))
  updateTransaction(id, { startBlock, evidence: evidenceOf(call, from) })
  // Watched from now on, since a multisig may carry it out without ever answering this page.
  watchTransactions()

  const answer = ask().then((sent) => {
    if (!isMined(getTransaction(id))) updateTransaction(id, { ...sent, state: 'sent' })
    watchTransactions()
  })
  const outcome = until(id, (record) => !isInFlight(record))
  await Promise.race([answer.then(() => outcome), outcome])
}

async function sendOne(id: string, call: Call, from: Hex): Promise<void> {
  const gas = await simulate(call, from)
  // A guess until the network shows the transaction. It tells a replacement from a delay.
  const nonce = await getTransactionCount(chainClient(), { address: from, blockTag: 'pending' })
  await submit(id, call, async () => ({
    nonce,
    hash: await sendTransaction(await walletFor(from), { ...call, gas }),
  }))
}

async function sendBatch(id: string, calls: Call[], last: Call, from: Hex): Promise<void> {
  await submit(id, last, async () => {
    const batch = await sendCalls(await walletFor(from), { calls, forceAtomic: true })
    return { batchId: batch.id }
  })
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
    const calls = await intent.calls(from)
    const approvals = calls.slice(0, -1)
    const last = calls.at(-1)
    if (!last) throw new Error('There is nothing to send.')

    if (approvals.length > 0) {
      await simulateBeforeApproval(last, from)
      if (await canBatch(from)) return await sendBatch(id, calls, last, from)
    }
    for (const approval of approvals) {
      if (!(await sendApproval(id, approval))) return
    }
    await sendOne(id, last, from)
  } catch (error) {
    fail(id, error)
  }
}
