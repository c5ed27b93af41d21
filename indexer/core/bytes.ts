// Bytes, hexadecimal and UTF-8, with only what both Node and browsers have.
const DIGITS = Uint8Array.from('0123456789abcdef', (digit) => digit.charCodeAt(0))
const encoder = new TextEncoder()
const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
/** Holds the digits of short values, which are nearly all of them. */
const scratch = new Uint8Array(2048)

export const utf8Bytes = (text: string): Uint8Array => encoder.encode(text)

/** Invalid UTF-8 is replaced. */
export const utf8Text = (bytes: Uint8Array): string => decoder.decode(bytes)

/** The value of a hexadecimal digit, from its character code. */
export const digitOf = (code: number): number => (code & 15) + (code >> 6) * 9

/** The byte whose two hexadecimal digits start at `at`. */
export const byteAt = (hex: string, at: number): number =>
  (digitOf(hex.charCodeAt(at)) << 4) | digitOf(hex.charCodeAt(at + 1))

/** The bytes that `0x…` stands for, or `length` of them from the one at `start`. */
export function bytesOf(hex: string, start = 0, length = (hex.length - 2) >> 1): Uint8Array {
  const bytes = new Uint8Array(length)
  for (let at = 0; at < length; at++) bytes[at] = byteAt(hex, 2 + 2 * (start + at))
  return bytes
}

/** `0x…` for `length` bytes from the one at `start`. */
export function hexOf(bytes: Uint8Array, start = 0, length = bytes.length): string {
  const size = 2 + 2 * length
  const characters = size <= scratch.length ? scratch.subarray(0, size) : new Uint8Array(size)
  characters[0] = 0x30
  characters[1] = 0x78
  for (let at = 0; at < length; at++) {
    const byte = bytes[start + at] as number
    characters[2 + 2 * at] = DIGITS[byte >> 4] as number
    characters[3 + 2 * at] = DIGITS[byte & 15] as number
  }
  return decoder.decode(characters)
}

/** The parts one after another, and zeros up to `length`. */
export function concatBytes(
  parts: readonly ArrayLike<number>[],
  length = parts.reduce((sum, part) => sum + part.length, 0),
): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(length)
  let at = 0
  for (const part of parts) {
    bytes.set(part, at)
    at += part.length
  }
  return bytes
}

/** The order of two texts' UTF-8 bytes. JavaScript's own differs outside the BMP. */
export function compareUtf8(a: string, b: string): number {
  let at = 0
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++
  return Math.sign((a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1))
}
