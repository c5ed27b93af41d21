import { useEffect } from 'react'
import { useWallet } from '@/chain/wallet/state.ts'
import { useAppointments } from '@/data/guests/use-role.ts'
import type { DoorList } from '@/domain/door-list.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { deviceStorage } from '@/domain/storage.ts'

export type Access =
  { state: 'allowed' | 'checking' | 'no-wallet' } | { state: 'refused' | 'unknown'; account: Hex }

/** Who last kept each event's door here. With no network a wallet often fails to reconnect. */
const keepers = deviceStorage<Hex>('door-keeper', 1)

/** Whether to open the door page. It spares people wasted scanning; the contract is the real guard. */
export function useAccess(event: TurnoutEvent, list: DoorList | undefined): Access {
  const { address, restoring } = useWallet()
  const remembered = keepers.get(event.id)
  const account = address ?? remembered
  const isHost = account === event.host
  const staff = useAppointments(event.id, isHost ? undefined : account)
  const isAppointed = staff.data && (staff.data.isStaff || staff.data.isCoHost)
  const isListed = account && list && (list.staff.has(account) || !!list.coHosts?.has(account))
  const allowed = !!account && (isHost || (isAppointed ?? isListed ?? account === remembered))
  useEffect(() => {
    if (allowed) keepers.set(event.id, account)
  }, [allowed, event.id, account])

  if (allowed) return { state: 'allowed' }
  if (!address) return { state: restoring ? 'checking' : 'no-wallet' }
  if (isAppointed === false) return { state: 'refused', account: address }
  if (!staff.errorUpdateCount) return { state: 'checking' }
  return { state: list ? 'refused' : 'unknown', account: address }
}
