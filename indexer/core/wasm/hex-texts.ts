// A handler saves the same few ids over and over. Giving the same string each time spares making,
// hashing and collecting another.
import { hexOf } from '../bytes.ts'
import type { Hex } from '../values/value.ts'

const SLOTS = 512
const MAX_BYTES = 64

const texts = new Array<Hex>(SLOTS).fill('0x')
const contents = new Int32Array((SLOTS * MAX_BYTES) / 4)

/** The `length` bytes from `start` on, in hexadecimal. Both views are of one memory. */
export function hexText(bytes: Uint8Array, memory: DataView, start: number, length: number): Hex {
  if (length === 0 || length > MAX_BYTES || length % 4 !== 0) return hexOf(bytes, start, length)
  const slot = (memory.getUint16(start + length - 2) + length * 37) & (SLOTS - 1)
  const known = texts[slot] as Hex
  let isSame = known.length === 2 + 2 * length
  for (let at = 0, place = slot * (MAX_BYTES / 4); at < length; at += 4, place++) {
    const word = memory.getInt32(start + at, true)
    if (contents[place] !== word) isSame = false
    contents[place] = word
  }
  if (isSame) return known
  const text = hexOf(bytes, start, length)
  texts[slot] = text
  return text
}
