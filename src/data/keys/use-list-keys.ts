import { useWallet } from '@/chain/wallet/state.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Role } from '../guests/use-role.ts'
import { useRead } from '../use-read.ts'
import type { ListKeys } from './fit-keys.ts'
import { useKeyRing } from './key-rings.ts'

/**
 * The keys to the guest list that this role may use, so that a shared device shows an account no more
 * than is meant for it. Null if there are none, and undefined until that is known.
 */
export function useListKeys(
  event: TurnoutEvent,
  role: Role | undefined,
): ListKeys | null | undefined {
  const account = useWallet((wallet) => wallet.address)
  const counts = [useKeyRing(event.id)?.keys.length, useKeyRing(account)?.keys.length]
  const mayRead = !!event.form && (role === 'host' || role === 'staff')
  const { data, isError } = useRead(
    ['list-keys', event.id, event.form?.nameKey, account, role, ...counts],
    async () =>
      (await import('./fit-keys.ts')).fitListKeys(event, account, role as 'host' | 'staff'),
    { skip: !mayRead },
  )
  if (!role) return undefined
  return mayRead && !isError ? data : null
}
