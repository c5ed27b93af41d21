import { base64urlnopad, hex } from '@scure/base'
import type { Hex } from '../hex.ts'

/** What a link or a saved file hands on. `door` opens the names, and `door-signer` sends check-ins. */
export type LinkKey =
  | { kind: 'account' | 'host' | 'door' | 'door-signer'; key: Hex }
  | { kind: 'invitation'; key: Hex; sharedKey: Hex }

const VERSION = 1
/** A kind's place here is its byte. */
const KINDS = ['invitation', 'door', 'host', 'account', 'door-signer'] as const
const KEY_BYTES = 32

export function formatLinkKey(link: LinkKey): string {
  const keys = link.kind === 'invitation' ? [link.key, link.sharedKey] : [link.key]
  const body = hex.decode(keys.map((key) => key.slice(2)).join(''))
  return base64urlnopad.encode(Uint8Array.of(VERSION, KINDS.indexOf(link.kind), ...body))
}

/** Undefined if the text was cut short or is no key. It does not tell whether the key fits. */
export function parseLinkKey(text: string): LinkKey | undefined {
  let bytes: Uint8Array
  try {
    bytes = base64urlnopad.decode(text)
  } catch {
    return undefined
  }
  const kind = KINDS[bytes[1] ?? -1]
  const count = kind === 'invitation' ? 2 : 1
  if (bytes[0] !== VERSION || !kind || bytes.length !== 2 + count * KEY_BYTES) return undefined
  const keyAt = (start: number): Hex => `0x${hex.encode(bytes.subarray(start, start + KEY_BYTES))}`
  const key = keyAt(2)
  return kind === 'invitation' ? { kind, key, sharedKey: keyAt(2 + KEY_BYTES) } : { kind, key }
}

/** The keys in whatever someone pasted: a link, or the file that they saved. */
export function findLinkKeys(pasted: string): LinkKey[] {
  return pasted.split(/[^\w-]+/).flatMap((word) => parseLinkKey(word) ?? [])
}
