import type { TransactionRecord } from '@/chain/transactions/record.ts'
import type { Tone } from '@/ui/tone.ts'

/** After this long a wait gets an explanation instead of a spinner. */
const PATIENCE_MS = 20_000

const WITH_WALLET = {
  signing: 'Confirm in your wallet.',
  slowSigning: 'Your wallet has not answered yet. Open it to confirm or decline.',
  sent: 'Sent. Waiting for the network.',
  slowSent:
    'The network has it but is slow to confirm. You can speed it up in your wallet, or leave this page.',
  unseen:
    'The network has not seen this yet. It may be waiting in your wallet, or for the other owners of a multisig. This page updates if it goes through.',
}

const WITHOUT_WALLET: typeof WITH_WALLET = {
  signing: 'Getting it ready…',
  slowSigning: 'This is taking longer than usual. Nothing has been sent yet.',
  sent: 'Sent. This takes a few seconds.',
  slowSent: 'It is sent, but slow to go through. You can leave this page.',
  unseen:
    'It has not gone through yet. This page updates if it does, or you can dismiss this and try again.',
}

export interface Progress {
  sentence: string
  tone: Tone
  spinning: boolean
  /** How many of signed, mined and indexed are done. Undefined off the usual path. */
  stepsDone?: number
}

/** Where a transaction stands, in one plain sentence. */
export function describeTransaction(
  record: TransactionRecord,
  nowMs: number,
  indexIsDown = false,
): Progress {
  const slow = nowMs - record.since > PATIENCE_MS
  const waiting = (stepsDone: number, soon: string, late: string): Progress => ({
    sentence: slow ? late : soon,
    tone: 'accent',
    spinning: !slow,
    stepsDone,
  })
  const stalled = (sentence: string): Progress => ({ sentence, tone: 'warn', spinning: false })
  const success = [record.success, record.note].filter(Boolean).join(' ')

  const words = record.isWalletless ? WITHOUT_WALLET : WITH_WALLET

  switch (record.state) {
    case 'signing':
      return waiting(0, (!record.isWalletless && record.note) || words.signing, words.slowSigning)
    case 'sent':
      return waiting(1, words.sent, words.slowSent)
    case 'mined':
      return {
        sentence: indexIsDown ? success : `${success} Lists will show it shortly.`,
        tone: 'good',
        spinning: false,
        stepsDone: 2,
      }
    case 'indexed':
      return { sentence: success, tone: 'good', spinning: false, stepsDone: 3 }
    case 'unseen':
      return stalled(words.unseen)
    case 'dropped':
      return stalled('The network dropped this transaction, so nothing changed. You can try again.')
    case 'undone':
      return stalled('The chain reorganised and undid this, so nothing changed. You can try again.')
    case 'failed':
      return {
        sentence: record.failure?.message ?? 'That did not work.',
        tone: record.failure?.reason === 'rejected' ? 'neutral' : 'bad',
        spinning: false,
      }
  }
}
