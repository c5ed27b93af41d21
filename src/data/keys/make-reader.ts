import type { EventForm, TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { sealingKey } from '@/domain/sealed/envelope.ts'
import { openSharedKey, openText } from '@/domain/sealed/form.ts'
import { guestSeedOf, sharedKeyOf } from '@/domain/sealed/keys.ts'
import type { LoggedNote } from '../device-copy.ts'
import { scopeOf } from '../event/scope.ts'
import { linkKeysOf } from './fit-keys.ts'
import { addKeys, keyRing } from './key-rings.ts'

/** Why a gated event's sealed text may not open on this device. */
export type Obstacle =
  'not-invited' | 'not-approved' | 'needs-signature' | 'not-shared' | 'other-key' | 'no-host-key'

export interface SealedReader {
  place: string | undefined
  openAnnouncement: (sealed: Hex, author: Hex) => string | undefined
  obstacle: Obstacle
}

export interface Visitor {
  isHost: boolean
  hostKey: Hex | undefined
  /** Set if the visitor is an approved guest. */
  guest: Hex | undefined
  note: Pick<LoggedNote, 'guestKey' | 'sharedKey'> | undefined
}

/** Opens the key that the hosts sealed for a guest, and keeps it for when the index is gone. */
async function takeSharedKey(
  event: TurnoutEvent,
  guest: Hex,
  note: Visitor['note'],
): Promise<Obstacle> {
  const seeds = keyRing(guest).keys.map((key) => guestSeedOf(key as Hex, event.id))
  if (!note?.sharedKey) return 'not-shared'
  if (seeds.length === 0) return 'needs-signature'
  const own = (await Promise.all(seeds.map(sealingKey))).find(
    ({ publicKey }) => publicKey === note.guestKey,
  )
  if (!own) return 'other-key'
  const sharing = { scope: scopeOf(event.id), host: event.host, guest }
  const key = await openSharedKey(sharing, own, note.sharedKey)
  if (key) addKeys(`${event.id}:${guest}`, [key])
  return 'not-shared'
}

export async function makeReader(
  event: TurnoutEvent & { form: EventForm },
  { isHost, hostKey, guest, note }: Visitor,
): Promise<SealedReader> {
  let obstacle: Obstacle = event.access === 'INVITATION' ? 'not-invited' : 'not-approved'
  if (guest) obstacle = await takeSharedKey(event, guest, note)
  else if (isHost) obstacle = 'no-host-key'

  const keys = [
    ...(hostKey ? [sharedKeyOf(hostKey)] : []),
    ...linkKeysOf(event.id).flatMap((link) => (link.kind === 'invitation' ? link.sharedKey : [])),
    ...(guest ? (keyRing(`${event.id}:${guest}`).keys as Hex[]) : []),
  ]
  const scope = scopeOf(event.id)
  return {
    place: openText(keys, event.form.place, { ...scope, purpose: 'place', author: event.host }),
    openAnnouncement: (sealed, author) =>
      openText(keys, sealed, { ...scope, purpose: 'announcement', author }),
    obstacle,
  }
}
