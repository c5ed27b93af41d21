import { base32nopad, hex } from '@scure/base'
import type { Hex } from './hex.ts'

export interface Ticket {
  eventId: Hex
  guest: Hex
  /** Of any length, since a smart-contract wallet chooses its own. */
  signature: Hex
}

export type TicketReading =
  | { ok: true; ticket: Ticket }
  | { ok: false; problem: 'not-a-ticket' | 'other-version' | 'damaged' }

const PREFIX = 'TURNOUT:'
const VERSION = '1'
const EVENT_BYTES = 32
const HEAD_BYTES = EVENT_BYTES + 20
const MAX_SIGNATURE_BYTES = 16_384
/** All that the largest QR code holds. */
export const MAX_TICKET_LENGTH = 4296
const MAX_RUN = 255

/** Smart wallets' signatures are mostly ABI padding. A run of zeros becomes a zero and its length. */
function packZeros(bytes: Uint8Array): number[] {
  const packed: number[] = []
  let run = 0
  for (const byte of bytes) {
    run = byte === 0 ? (run % MAX_RUN) + 1 : 0
    if (run === 0) packed.push(byte)
    else if (run === 1) packed.push(0, 1)
    else packed[packed.length - 1] = run
  }
  return packed
}

function unpackZeros(packed: Uint8Array): Uint8Array | undefined {
  const bytes = new Uint8Array(MAX_SIGNATURE_BYTES)
  let length = 0
  for (let index = 0; index < packed.length; index++) {
    const byte = packed[index] as number
    const count = byte === 0 ? packed[++index] : 1
    if (!count || length + count > MAX_SIGNATURE_BYTES) return undefined
    bytes[length] = byte
    length += count
  }
  return bytes.subarray(0, length)
}

const toBytes = (value: Hex): Uint8Array => hex.decode(value.slice(2))
const toHex = (bytes: Uint8Array): Hex => `0x${hex.encode(bytes)}`

/** The text of a ticket's QR code. Undefined if no QR code can hold the signature. */
export function formatTicket({ eventId, guest, signature }: Ticket): string | undefined {
  const signed = toBytes(signature)
  if (signed.length > MAX_SIGNATURE_BYTES) return undefined
  const body = Uint8Array.from([...toBytes(eventId), ...toBytes(guest), ...packZeros(signed)])
  // Capitals and digits alone, which QR codes store most densely.
  const text = `${PREFIX}${VERSION}:${base32nopad.encode(body)}`
  return text.length <= MAX_TICKET_LENGTH ? text : undefined
}

/** The characters with which the body of each of an event's tickets starts. */
export function eventSpelling(eventId: Hex): string {
  // The last one also holds bits of the guest's address.
  return base32nopad.encode(toBytes(eventId)).slice(0, -1)
}

function looksLikeTicket(text: string): boolean {
  return text.trimStart().slice(0, PREFIX.length).toUpperCase() === PREFIX
}

function decodeBody(text: string): Ticket | undefined {
  try {
    const body = base32nopad.decode(text.toUpperCase())
    const signature = unpackZeros(body.subarray(HEAD_BYTES))
    if (body.length < HEAD_BYTES || !signature) return undefined
    return {
      eventId: toHex(body.subarray(0, EVENT_BYTES)),
      guest: toHex(body.subarray(EVENT_BYTES, HEAD_BYTES)),
      signature: toHex(signature),
    }
  } catch {
    return undefined
  }
}

/** Reads what a camera or a hand scanner saw, in any letter case. It does not check the signature. */
export function parseTicket(scanned: string): TicketReading {
  if (!looksLikeTicket(scanned)) return { ok: false, problem: 'not-a-ticket' }
  const text = scanned.trim()
  const [, version, body = ''] = /^(\d{1,4}):(.*)$/s.exec(text.slice(PREFIX.length)) ?? []
  if (version && version !== VERSION) return { ok: false, problem: 'other-version' }
  const ticket = text.length <= MAX_TICKET_LENGTH ? decodeBody(body) : undefined
  return ticket ? { ok: true, ticket } : { ok: false, problem: 'damaged' }
}
