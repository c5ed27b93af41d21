import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { usePresentRole } from '../guests/use-role.ts'
import { useChainRead } from '../use-read.ts'
import { useKeyRing } from './key-rings.ts'
import { useListKeys } from './use-list-keys.ts'

export type Invitation =
  | { state: 'held'; key: Hex }
  /** `outdated`: the device was given a link, which has been replaced or was cut short. */
  | { state: 'needless' | 'checking' | 'unchecked' | 'missing' | 'outdated'; key?: undefined }

/** Whether this device can join an event that is by invitation. */
export function useInvitation(event: TurnoutEvent): Invitation {
  const isNeeded = event.access === 'INVITATION'
  const role = usePresentRole(event)
  const keys = useListKeys(event, isNeeded ? role : 'onlooker')
  const links = useKeyRing(event.id)?.keys.length
  const hasAny = !!links || !!keys?.hostKey
  const { data, isError } = useChainRead(
    ['invitation', event.id, links, !keys?.hostKey, event.form?.nameKey],
    async () => (await import('./find-invitation.ts')).findInvitation(event.id, keys?.hostKey),
    { skip: !isNeeded || !hasAny },
  )
  if (!isNeeded) return { state: 'needless' }
  if (data) return { state: 'held', key: data }
  if (isError) return { state: 'unchecked' }
  if (keys === undefined || (hasAny && data === undefined)) return { state: 'checking' }
  return { state: hasAny ? 'outdated' : 'missing' }
}
