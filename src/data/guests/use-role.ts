import type { UseQueryResult } from '@tanstack/react-query'
import { readIsDoorStaff } from '@/chain/read-guest.ts'
import { useWallet } from '@/chain/wallet/state.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { DoorStaffDocument } from '@/generated/graphql.ts'
import { usePagedList } from '@/graph/use-paged-list.ts'
import { useMoment } from '../moment.ts'
import { useChainRead } from '../use-read.ts'
import { accountIn } from './guest-rows.ts'

/** In the past everyone is an onlooker. */
export type Role = 'host' | 'staff' | 'onlooker'

/** Undefined while the index has not given the list. */
export function useStaff(event: Hex): Hex[] | undefined {
  const { rows } = usePagedList(
    { query: DoorStaffDocument, where: { event }, orderBy: 'id' },
    { pageSize: Number.POSITIVE_INFINITY },
  )
  return rows?.map(({ id }) => accountIn(id))
}

export function useStaffCheck(eventId: Hex, account: Hex | undefined): UseQueryResult<boolean> {
  const read = (): Promise<boolean> => readIsDoorStaff(eventId, account as Hex)
  return useChainRead(['door-staff', eventId, account], read, { skip: !account })
}

export function useRole(event: TurnoutEvent): Role {
  const address = useWallet((wallet) => wallet.address)
  const account = useMoment().isPast ? undefined : address
  const isHost = account === event.host
  const isStaff = useStaffCheck(event.id, isHost ? undefined : account).data
  if (isHost) return 'host'
  return isStaff ? 'staff' : 'onlooker'
}
