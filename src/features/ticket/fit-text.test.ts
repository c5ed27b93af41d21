import { expect, test } from 'vitest'
import { fitText } from './fit-text.ts'

test.each([
  ['', []],
  [' Rooftop\n\0 ', ['Rooftop']],
  ['Rooftop cinema', ['Rooftop', 'cinema']],
  ['Rooftop cinema and supper', ['Rooftop', 'cinema…']],
  ['x'.repeat(200), ['xxxxxxxx', 'xxxxxxx…']],
  ['abcdefg🎬🎬', ['abcdefg', '🎬🎬']],
])('fits %j into two lines', (text, lines) => {
  expect(fitText(text, 2, (line) => line.length <= 8)).toEqual(lines)
})
