import { expect, test } from 'vitest'
import { isFromScanner, lastBurst, textsOf } from './strokes.ts'

const ADDRESS = `0x${'a1'.repeat(20)}`
const typed = (text, gap, type?, from = 0) =>
  [...text].map((key, index) => ({
    typed: key,
    us: key,
    at: from + index * gap,
    before: type && { field: { type } },
  }))

test.each([
  ['a barcode on a button', '4006381333931', 200, undefined, true],
  ['a slip on a button', 'a', 0, undefined, false],
  ['a barcode in a number field', '4006381333931', 10, 'text', true],
  ['a number typed by hand', '10000000', 120, 'text', false],
  ['a slow scanner’s address', ADDRESS, 100, 'text', true],
  ['a very slow scanner’s wallet code', `ethereum:${ADDRESS}`, 250, 'text', true],
  ['an address typed by hand', ADDRESS, 300, 'text', false],
  ['a sentence from a fast typist', 'these came late and are '.repeat(4), 70, 'textarea', false],
  ['part of an address in a search', ADDRESS.slice(0, 30), 0, 'search', false],
  ['a link in a search', 'https://example.org/menu', 10, 'search', true],
])('tells a scanner from a person by %s', (_, text, gap, type, isScan) => {
  expect(isFromScanner(typed(text, gap, type))).toBe(isScan)
})

test('a scan takes its prefix along, and leaves what a person typed before it', () => {
  const strokes = [...typed('30', 150), ...typed(']Q1TURNOUT:1', 10, undefined, 900)]
  expect(textsOf(lastBurst(strokes, 9))[0]).toBe(']Q1TURNOUT:1')
})
