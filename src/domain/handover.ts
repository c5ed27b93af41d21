// A door's queue on its way to the host's device. docs/door.md has the format.
import { base64urlnopad } from '@scure/base'
import {
  bytesToHex,
  bytesToNumber,
  concatBytes,
  hexToBytes,
  type LocalAccount,
  numberToBytes,
  recoverTypedDataAddress,
  type TypedDataDefinition,
} from 'viem'
import { type Hex, lowerHex } from './hex.ts'

export interface Handover {
  /** When the first of them was let in, in Unix seconds. */
  time: number
  guests: Hex[]
}

const VERSION = 1
const SIGNATURE_AT = 5
const GUESTS_AT = SIGNATURE_AT + 65
const ADDRESS_BYTES = 20

/** An event's id covers its chain and contract, so the domain need not. */
function typedData(eventId: Hex, handover: Handover): TypedDataDefinition {
  return {
    domain: { name: 'Turnout', version: '1' },
    types: {
      Handover: [
        { name: 'eventId', type: 'bytes32' },
        { name: 'time', type: 'uint32' },
        { name: 'guests', type: 'address[]' },
      ],
    },
    primaryType: 'Handover',
    message: { eventId, ...handover },
  }
}

export async function signHandover(
  door: LocalAccount,
  eventId: Hex,
  handover: Handover,
): Promise<string> {
  const signature = await door.signTypedData(typedData(eventId, handover))
  return base64urlnopad.encode(
    concatBytes([
      Uint8Array.of(VERSION),
      numberToBytes(handover.time, { size: 4 }),
      ...[signature, ...handover.guests].map((part) => hexToBytes(part)),
    ]),
  )
}

/** Undefined if it is damaged. One that was changed, or is another event's, names a stranger as `door`. */
export async function openHandover(
  eventId: Hex,
  text: string,
): Promise<(Handover & { door: Hex }) | undefined> {
  try {
    const bytes = base64urlnopad.decode(text)
    const count = (bytes.length - GUESTS_AT) / ADDRESS_BYTES
    if (bytes[0] !== VERSION || count < 1 || !Number.isInteger(count)) return undefined
    const guests = Array.from({ length: count }, (_, index) => {
      const start = GUESTS_AT + index * ADDRESS_BYTES
      return bytesToHex(bytes.subarray(start, start + ADDRESS_BYTES))
    })
    const handover = { time: bytesToNumber(bytes.subarray(1, SIGNATURE_AT)), guests }
    const signature = bytes.subarray(SIGNATURE_AT, GUESTS_AT)
    const door = await recoverTypedDataAddress({ ...typedData(eventId, handover), signature })
    return { ...handover, door: lowerHex(door) }
  } catch {
    return undefined
  }
}

/** The handover in a link that was scanned or pasted. */
export function findHandover(link: string): string | undefined {
  return /\/door\?handover=([\w-]*)/.exec(link)?.[1]
}
