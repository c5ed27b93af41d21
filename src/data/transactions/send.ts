import type { PrivateKeyAccount } from 'viem'
import { sendCalls } from 'viem/actions'
import { readHead } from '@/chain/rpc.ts'
import { evidenceOf } from '@/chain/transactions/evidence.ts'
import { refusesBatch } from '@/chain/transactions/explain.ts'
import type { Call, Intent } from '@/chain/transactions/record.ts'
import { simulateBeforeApproval } from '@/chain/transactions/simulate.ts'
import { canBatch, noteBatchRefused, walletFor } from '@/chain/wallet/signer.ts'
import { isSponsored } from '@/chain/wallet/state.ts'
import type { Hex } from '@/domain/hex.ts'
import { getTransaction, updateTransaction } from './store.ts'
import { type FirstStep, fail, sendFirstStep, sendOne, submit } from './submit.ts'

const APPROVAL: FirstStep = {
  kind: 'approve',
  title: 'Allow the deposit',
  success: 'Exactly the deposit is allowed.',
  note: 'First allow the deposit, then confirm once more.',
  pending: 'The approval has not gone through yet. Try again once it has.',
}

/** False if the wallet will not batch after all, and so has sent nothing. */
async function sendBatch(id: string, calls: Call[], last: Call, from: Hex): Promise<boolean> {
  try {
    await submit(id, evidenceOf(last, from), async () => {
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

export async function send(id: string, intent: Intent): Promise<void> {
  const { from } = getTransaction(id)
  try {
    const signer = intent.signer ?? (await walletFor(from)).account
    await readHead()
    const calls = await intent.calls(from)
    const approvals = calls.slice(0, -1)
    const last = calls.at(-1)
    if (!last) throw new Error('There is nothing to send.')

    if (approvals.length > 0) await simulateBeforeApproval(last, from)
    if (intent.signer || isSponsored()) {
      const { sendSponsored } = await import('./send-sponsored.ts')
      const outcome = await sendSponsored(id, calls, signer as PrivateKeyAccount, !intent.signer)
      if (outcome !== 'own-fee') return
    }
    if (
      approvals.length > 0 &&
      (await canBatch(from)) &&
      (await sendBatch(id, calls, last, from))
    ) {
      return
    }
    for (const approval of approvals) {
      if (!(await sendFirstStep(id, approval, APPROVAL))) return
    }
    await sendOne(id, last, from)
  } catch (error) {
    fail(id, error)
  }
}
