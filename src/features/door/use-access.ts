import { useEffect } from 'react'
import type { PrivateKeyAccount } from 'viem'
import { useWallet } from '@/chain/wallet/state.ts'
import { useAppointments } from '@/data/guests/use-role.ts'
import type { DoorList } from '@/domain/door-list.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { type Hex, lowerHex } from '@/domain/hex.ts'
import { deviceStorage } from '@/domain/storage.ts'
import { useLinkSigner } from './use-link-signer.ts'

export type Access =
  /** `link` is set where the door is open by a door link, and not by the person's own account. */
  | { state: 'allowed'; link?: PrivateKeyAccount }
  | { state: 'checking' | 'no-wallet' | 'link-revoked' }
  | { state: 'refused' | 'unknown'; account: Hex }

/** Who last kept each event's door here. With no network a wallet often fails to reconnect. */
const keepers = deviceStorage<Hex>('door-keeper', 1)

function useKeeper(
  event: TurnoutEvent,
  list: DoorList | undefined,
  account: Hex | undefined,
): 'allowed' | 'checking' | 'refused' | 'unknown' {
  const isHost = account === event.host
  const staff = useAppointments(event.id, isHost ? undefined : account)
  const isAppointed = staff.data && (staff.data.isStaff || staff.data.isCoHost)
  const isListed = account && list && (list.staff.has(account) || !!list.coHosts?.has(account))
  if (!account) return 'refused'
  if (isHost || (isAppointed ?? isListed ?? account === keepers.get(event.id))) return 'allowed'
  if (isAppointed === false) return 'refused'
  if (!staff.errorUpdateCount) return 'checking'
  return list ? 'refused' : 'unknown'
}

/** Whether to open the door page. It spares people wasted scanning; the contract is the real guard. */
export function useAccess(event: TurnoutEvent, list: DoorList | undefined): Access {
  const { address, restoring } = useWallet()
  const account = address ?? keepers.get(event.id)
  const own = useKeeper(event, list, account)
  const link = useLinkSigner(event.id)
  const linked = useKeeper(event, list, link && lowerHex(link.address))
  useEffect(() => {
    if (account && own === 'allowed') keepers.set(event.id, account)
  }, [own, event.id, account])

  if (own === 'allowed' && (address || linked !== 'allowed')) return { state: 'allowed' }
  // With no answer either way, a link is taken at its word.
  if (link && (linked === 'allowed' || linked === 'unknown')) return { state: 'allowed', link }
  if (linked === 'checking' || restoring || (address && own === 'checking'))
    return { state: 'checking' }
  if (link) return { state: 'link-revoked' }
  if (!address) return { state: 'no-wallet' }
  return { state: own === 'unknown' ? 'unknown' : 'refused', account: address }
}
