import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bytesOf, compareUtf8, hexOf, utf8Text } from './bytes.ts'

test('hexadecimal and UTF-8 agree with Node’s', () => {
  const bytes = fc.uint8Array({ maxLength: 1500, size: 'max' })
  const agrees = fc.property(bytes, (given) => {
    const hex = `0x${Buffer.from(given).toString('hex')}`
    expect(hexOf(given)).toBe(hex)
    expect(hexOf(bytesOf(hex.toUpperCase()))).toBe(hex)
    expect(utf8Text(given)).toBe(Buffer.from(given).toString())
  })
  fc.assert(agrees, { seed: 1, examples: [[Uint8Array.of(0xef, 0xbb, 0xbf, 0x61)]] })
})

test('texts are ordered by their UTF-8 bytes', () => {
  const text = fc.string({
    unit: fc.constantFrom('a', 'é', '\uffff', '🐑', '🐒', '𐀀'),
    maxLength: 3,
  })
  const agrees = fc.property(text, text, (a, b) => {
    expect(compareUtf8(a, b)).toBe(Buffer.compare(Buffer.from(a), Buffer.from(b)))
  })
  fc.assert(agrees, { seed: 1, numRuns: 500 })
})
