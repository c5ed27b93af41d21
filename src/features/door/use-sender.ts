import { useEffect, useState } from 'react'
import type { PrivateKeyAccount } from 'viem'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import { type Hex, lowerHex } from '@/domain/hex.ts'
import { useSync } from '@/graph/sync-state.ts'
import { SEND_KIND, type SendOutcome, sendQueue } from './send-queue.ts'

export interface Sender {
  busy: boolean
  /** How the last press of Send ended. */
  outcome: SendOutcome | undefined
  /** The last attempt ended with nothing sent. */
  hasFailed: boolean
  send: () => void
}

export function useSender(eventId: Hex, link?: PrivateKeyAccount): Sender {
  const { busy, record } = useTransaction(
    { kind: SEND_KIND, eventId },
    link && lowerHex(link.address),
  )
  const [state, setState] = useState<SendOutcome | 'sending'>()
  const reachable = useSync(({ health }) => health !== 'unreachable')
  useEffect(() => {
    if (reachable) setState((last) => (last === 'offline' ? undefined : last))
  }, [reachable])

  // A wallet that never answers must not hold the queue: dismissing its request frees the button.
  const [earlier, setEarlier] = useState<string>()
  const abandoned = record?.id !== earlier && record?.dismissed === true && !record.block
  return {
    busy: busy || (state === 'sending' && !abandoned),
    outcome: state === 'sending' ? undefined : state,
    hasFailed: state === 'offline' || (state === 'tried' && !record?.block),
    send() {
      setEarlier(record?.id)
      setState('sending')
      void sendQueue(eventId, link).then(setState)
    },
  }
}
