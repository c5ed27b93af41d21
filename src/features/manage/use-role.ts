import { useMoment } from '@/app/moment.ts'
import { readIsDoorStaff } from '@/chain/read-guest.ts'
import { useChainRead } from '@/chain/use-chain-read.ts'
import { useWallet } from '@/chain/wallet/state.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'

/** In the past everyone is an onlooker. */
export type Role = 'host' | 'staff' | 'onlooker'

export function useIsStaff(eventId: Hex, account: Hex | undefined): boolean | undefined {
  const read = (): Promise<boolean> => readIsDoorStaff(eventId, account as Hex)
  return useChainRead(['door-staff', eventId, account], read, { skip: !account }).data
}

export function useRole(event: TurnoutEvent): Role {
  const address = useWallet((wallet) => wallet.address)
  const account = useMoment().isPast ? undefined : address
  const isHost = account === event.host
  const isStaff = useIsStaff(event.id, isHost ? undefined : account)
  if (isHost) return 'host'
  return isStaff ? 'staff' : 'onlooker'
}
