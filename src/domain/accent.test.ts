import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { accentColors } from './accent.ts'
import { contrast, toHexColor, toOklch } from './color.ts'

const theme = readFileSync('src/ui/theme.css', 'utf8').replaceAll('#fff;', '#ffffff;')
const color = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`)
const extremes = ['#000000', '#ffffff', '#ffff00', '#0000ff', '#00ff00', '#808080']
const runs = { seed: 1, numRuns: 100, examples: extremes.map((hex) => [hex]) }

test('colours convert both ways, and contrast is WCAG’s', () => {
  const red = toOklch('#ff0000')
  expect(red.lightness).toBeCloseTo(0.628, 3)
  expect(red.chroma).toBeCloseTo(0.2577, 3)
  expect(red.hue).toBeCloseTo(29.23, 1)
  expect(contrast('#767676', '#ffffff')).toBeCloseTo(4.54, 2)
  fc.assert(
    fc.property(color, (hex) => toHexColor(toOklch(hex)) === hex),
    runs,
  )
})

test.each(['light', 'dark'])('any accent is readable on every %s background', (scheme) => {
  const grounds = ['page', 'surface', 'sunken'].map(
    (name) => [...theme.matchAll(RegExp(`--color-${name}: (#\\w+)`, 'g'))][+(scheme === 'dark')][1],
  )
  const check = (hex) => {
    const colors = accentColors(hex, scheme)
    for (const behind of [...grounds, colors['accent-soft'], colors['on-accent']]) {
      expect(contrast(colors.accent, behind)).toBeGreaterThanOrEqual(4.5)
    }
    expect(contrast(colors['accent-hover'], colors['on-accent'])).toBeGreaterThanOrEqual(4.5)
    expect(colors['accent-hover']).not.toBe(colors.accent)
  }
  fc.assert(fc.property(color, check), runs)
})

test('a readable accent is used as it is, and another keeps its hue', () => {
  expect(accentColors('#0f6b5c', 'light').accent).toBe('#0f6b5c')
  const darkened = toOklch(accentColors('#ff8800', 'light').accent)
  expect(Math.abs(darkened.hue - toOklch('#ff8800').hue)).toBeLessThan(2)
})
