import { useWallet } from '@/chain/wallet/state.ts'
import type { EventForm, TurnoutEvent } from '@/domain/event.ts'
import { guestRowId, type Hex } from '@/domain/hex.ts'
import { GuestKeysDocument } from '@/generated/graphql.ts'
import { useSubgraphQuery } from '@/graph/use-subgraph-query.ts'
import { useStanding } from '../event/use-standing.ts'
import { usePresentRole } from '../guests/use-role.ts'
import { useSource } from '../source.ts'
import { useChainRead, useRead } from '../use-read.ts'
import { useKeyRing } from './key-rings.ts'
import type { SealedReader, Visitor } from './make-reader.ts'
import { useListKeys } from './use-list-keys.ts'

function useGuestKeys(
  eventId: Hex,
  guest: Hex | undefined,
): { note: Visitor['note']; loading: boolean } {
  const id = guest ? guestRowId(eventId, guest) : ''
  const indexed = useSubgraphQuery(GuestKeysDocument, { id }, { at: 'present', skip: !guest })
  const asksChain = useSource({ failed: !!indexed.problem, at: 'present' }) !== 'index'
  const logged = useChainRead(
    ['guest-keys', eventId, guest],
    async () => {
      const { readNotes } = await import('../notes/read-notes.ts')
      return (await readNotes(eventId)).notes.get(guest as Hex) ?? null
    },
    { skip: !guest || !asksChain, meta: { inBackground: true } },
  )
  const note = logged.data ?? indexed.data?.note
  return {
    note: note ? { guestKey: note.guestKey, sharedKey: note.sharedKey ?? undefined } : undefined,
    loading: !!guest && !note && (asksChain ? logged.isPending : indexed.loading),
  }
}

/** Opens a gated event's private text for this visitor. Undefined while loading, and for an open event. */
export function useSealedReader(event: TurnoutEvent): SealedReader | undefined {
  const { id, access, form } = event
  const account = useWallet((wallet) => wallet.address)
  const role = usePresentRole(event)
  const keys = useListKeys(event, access ? role : 'onlooker')
  const standing = useStanding(id, access === 'APPROVAL' ? account : undefined)
  const isApproved = standing?.status === 'seated' || standing?.status === 'checked-in'
  const guest = isApproved ? account : undefined
  const { note, loading } = useGuestKeys(id, guest)
  const counts = [useKeyRing(id)?.keys.length, useKeyRing(account)?.keys.length]

  const visitor = { isHost: role === 'host', hostKey: keys?.hostKey, guest, note }
  return useRead(
    ['sealed-reader', id, form?.place, JSON.stringify(visitor), ...counts],
    async () =>
      (await import('./make-reader.ts')).makeReader({ ...event, form: form as EventForm }, visitor),
    { skip: !access || !form || keys === undefined || !standing || loading },
  ).data
}
