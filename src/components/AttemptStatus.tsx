import { type ReactNode, useState } from 'react'
import { useClock } from '@/chain/clock.ts'
import { isMined } from '@/chain/transactions/record.ts'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import type { Hex } from '@/domain/hex.ts'
import { Notice } from '@/ui/Notice.tsx'
import { describeTransaction } from './describe-transaction.ts'

/** How the latest attempt stands, for a dialog, which hides the tray of transactions. */
export function AttemptStatus({ kind, eventId }: { kind: string; eventId?: Hex }): ReactNode {
  const { record, busy } = useTransaction({ kind, eventId })
  const [openedAt] = useState(Date.now)
  // A long wait changes the sentence.
  useClock((clock) => clock.now)
  if (!record || isMined(record) || (!busy && record.since < openedAt)) return null
  const { tone, sentence } = describeTransaction(record, Date.now())
  return <Notice tone={tone}>{sentence}</Notice>
}
