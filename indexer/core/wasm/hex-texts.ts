// A handler saves the same few ids over and over. Giving the same string each time spares making,
// hashing and collecting another.
import type { Hex } from '../values/value.ts'

const SLOTS = 512
const MAX_BYTES = 64

const DIGITS = Buffer.from('0123456789abcdef')
const texts = new Array<Hex>(SLOTS).fill('0x')
const contents = new Int32Array((SLOTS * MAX_BYTES) / 4)
const characters = Buffer.alloc(2 + 2 * MAX_BYTES, '0x')

/** The `length` bytes from `start` on, in hexadecimal. */
export function hexText(memory: DataView, start: number, length: number): Hex {
  if (length === 0 || length > MAX_BYTES || length % 4 !== 0) {
    return `0x${Buffer.from(memory.buffer, start, length).toString('hex')}`
  }
  const slot = (memory.getUint16(start + length - 2) + length * 37) & (SLOTS - 1)
  const known = texts[slot] as Hex
  let isSame = known.length === 2 + 2 * length
  for (let at = 0, place = slot * (MAX_BYTES / 4); at < length; at += 4, place++) {
    const word = memory.getInt32(start + at, true)
    if (contents[place] !== word) isSame = false
    contents[place] = word
  }
  if (isSame) return known
  for (let at = 0; at < length; at++) {
    const byte = memory.getUint8(start + at)
    characters[2 + 2 * at] = DIGITS[byte >> 4] as number
    characters[3 + 2 * at] = DIGITS[byte & 15] as number
  }
  const text = characters.toString('latin1', 0, 2 + 2 * length)
  texts[slot] = text
  return text
}
