// What the hosts seal: the form with its private place, announcements, and the key to both.
import { utf8ToBytes } from '@noble/hashes/utils'
import { bytesToHex, concat, hexToBytes, keccak256, slice } from 'viem'
import type { EventForm } from '../event.ts'
import type { Hex } from '../hex.ts'
import {
  type Binding,
  decrypt,
  type EventScope,
  encrypt,
  openWith,
  type SealingKey,
  sealingKey,
  sealTo,
} from './envelope.ts'
import { answerSeedOf, nameSeedOf, sharedKeyOf } from './keys.ts'

/** `author` is whoever announces, and for the place the event's host, whichever co-host set it. */
type TextBinding = Binding & { purpose: 'place' | 'announcement' }

export function sealText(hostKey: Hex, text: string, binding: TextBinding): Hex {
  return text ? encrypt(sharedKeyOf(hostKey), utf8ToBytes(text), binding) : '0x'
}

/** With the first of these keys that fits. */
export function openText(sharedKeys: Hex[], sealed: Hex, binding: TextBinding): string | undefined {
  const bytes = sharedKeys.map((key) => decrypt(key, sealed, binding)).find(Boolean)
  return bytes && new TextDecoder().decode(bytes)
}

export async function makeForm(
  scope: EventScope,
  host: Hex,
  hostKey: Hex,
  { questions, place }: { questions: string; place: string },
): Promise<EventForm> {
  return {
    nameKey: (await sealingKey(nameSeedOf(hostKey))).publicKey,
    answerKey: (await sealingKey(answerSeedOf(hostKey))).publicKey,
    questions,
    place: sealText(hostKey, place, { ...scope, purpose: 'place', author: host }),
  }
}

const LABEL_BYTES = 8

/** Starts a shared key, so that a host can tell one which is for an older form or guest key. */
export function sharingLabel(form: EventForm, guestKey: Hex): Hex {
  return slice(keccak256(concat([form.nameKey, guestKey])), 0, LABEL_BYTES)
}

export interface Sharing {
  scope: EventScope
  host: Hex
  guest: Hex
}

function bindingOf({ scope, host, guest }: Sharing): Binding {
  return { ...scope, purpose: 'key', author: host, reader: guest }
}

/** The argument of `shareKey`. */
export async function sealSharedKey(
  sharing: Sharing,
  form: EventForm,
  hostKey: Hex,
  guestKey: Hex,
): Promise<Hex> {
  const sealed = await sealTo(guestKey, hexToBytes(sharedKeyOf(hostKey)), bindingOf(sharing))
  return concat([sharingLabel(form, guestKey), sealed])
}

export async function openSharedKey(
  sharing: Sharing,
  key: SealingKey,
  shared: Hex,
): Promise<Hex | undefined> {
  const bytes = await openWith(key, `0x${shared.slice(2 + 2 * LABEL_BYTES)}`, bindingOf(sharing))
  return bytes && bytesToHex(bytes)
}
