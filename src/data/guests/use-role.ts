import type { UseQueryResult } from '@tanstack/react-query'
import type { Appointments } from '@/chain/read-guest.ts'
import { useWallet } from '@/chain/wallet/state.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { DoorStaffDocument } from '@/generated/graphql.ts'
import { usePagedList } from '@/graph/use-paged-list.ts'
import { useMoment } from '../moment.ts'
import { useChainRead } from '../use-read.ts'
import { accountIn } from './guest-rows.ts'

/** A co-host is a `host`. Only appointing co-hosts is left to `event.host`. */
export type Role = 'host' | 'staff' | 'onlooker'

/** Undefined while the index has not given the list. */
export function useStaff(event: Hex): Hex[] | undefined {
  const { rows } = usePagedList(
    { query: DoorStaffDocument, where: { event }, orderBy: 'id' },
    { pageSize: Number.POSITIVE_INFINITY },
  )
  return rows?.map(({ id }) => accountIn(id))
}

export function useAppointments(
  eventId: Hex,
  account: Hex | undefined,
): UseQueryResult<Appointments> {
  const read = async (): Promise<Appointments> =>
    (await import('@/chain/read-guest.ts')).readAppointments(eventId, account as Hex)
  return useChainRead(['appointments', eventId, account], read, { skip: !account })
}

/** The connected account's role now, whatever block is viewed. Undefined until that is known. */
export function usePresentRole(event: TurnoutEvent): Role | undefined {
  const { address, restoring } = useWallet()
  const isHost = address === event.host
  const { data, errorUpdateCount } = useAppointments(event.id, isHost ? undefined : address)
  if (isHost || data?.isCoHost) return 'host'
  if (data?.isStaff) return 'staff'
  return (address ? data || errorUpdateCount : !restoring) ? 'onlooker' : undefined
}

/** What the account may do on this page. In the past everyone is an onlooker. */
export function useRole(event: TurnoutEvent): Role {
  const role = usePresentRole(event)
  return useMoment().isPast ? 'onlooker' : (role ?? 'onlooker')
}
