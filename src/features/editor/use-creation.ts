import { useNavigate } from '@tanstack/react-router'
import { useEffect, useEffectEvent } from 'react'
import { readTerms } from '@/chain/read-event.ts'
import { predictEventId } from '@/chain/transactions/evidence.ts'
import { isMined } from '@/chain/transactions/record.ts'
import { requireWallet, useWallet } from '@/chain/wallet/state.ts'
import { transact } from '@/data/transactions/transact.ts'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import { useChainRead } from '@/data/use-read.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { type Hex, ZERO_ADDRESS } from '@/domain/hex.ts'
import { creationCall, type FormText } from './creation-call.ts'

export interface Creation {
  /** The zero address until a wallet is connected. */
  host: Hex
  /** The id that the event will have under this host. */
  id: Hex
  busy: boolean
  create: (event: TurnoutEvent, text: FormText) => Promise<void>
}

/** Creates the event of this salt and opens its manage page, even if that lands after a reload. */
export function useCreation(salt: Hex, onCreated: () => void): Creation {
  const host = useWallet((wallet) => wallet.address) ?? ZERO_ADDRESS
  const id = predictEventId(host, salt)
  const { record, busy } = useTransaction({ kind: 'create', eventId: id })
  const onChain = useChainRead(['created', id], () => readTerms(id), {
    skip: host === ZERO_ADDRESS,
  })
  const exists = isMined(record) || !!onChain.data

  const navigate = useNavigate()
  const finish = useEffectEvent(() => {
    onCreated()
    void navigate({ to: '/events/$id/manage', params: { id }, replace: true })
  })
  useEffect(() => {
    if (exists) finish()
  }, [exists])

  async function create(event: TurnoutEvent, text: FormText): Promise<void> {
    const from = await requireWallet()
    if (!from) return
    const outcome = await transact({
      kind: 'create',
      eventId: predictEventId(from, salt),
      title: `Create ${event.name}`,
      success: 'Your event is live.',
      calls: async () => [await creationCall(from, salt, event, text)],
    })
    // The host may have gone to another page meanwhile.
    if (isMined(outcome)) onCreated()
  }

  return { host, id, busy: busy || exists, create }
}
