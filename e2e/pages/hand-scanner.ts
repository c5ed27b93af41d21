import { setTimeout as pause } from 'node:timers/promises'
import type { Page } from '@playwright/test'
import { LAYOUTS } from '../../src/domain/keyboard-layouts.ts'

const NAMED = {
  '\r': { key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 13, text: '\r' },
  '\n': { key: 'j', code: 'KeyJ', windowsVirtualKeyCode: 74, modifiers: 2 },
  '\t': { key: 'Tab', code: 'Tab', windowsVirtualKeyCode: 9 },
  ' ': { key: ' ', code: 'Space', windowsVirtualKeyCode: 32, text: ' ' },
}
const CODES = { '-': 'Minus', '=': 'Equal', ';': 'Semicolon', '.': 'Period', '/': 'Slash' }
const [PLAIN, SHIFTED] = LAYOUTS.US.split('  ')
const SHIFT = 8

export const typedUnder = (layout: string, text: string): string =>
  text.replace(/\S/g, (us) => LAYOUTS[layout][LAYOUTS.US.indexOf(us)] ?? us)

function keyFor(us: string, layout: string) {
  if (us in NAMED) return NAMED[us]
  const isShifted = SHIFTED.includes(us)
  const plain = isShifted ? PLAIN[SHIFTED.indexOf(us)] : us
  const code = CODES[plain] ?? (/\d/.test(plain) ? 'Digit' : 'Key') + plain.toUpperCase()
  const text = typedUnder(layout, us)
  const typed = /[¨΅]/.test(text) ? { key: 'Dead' } : { key: text, text }
  return { ...typed, code, modifiers: isShifted ? SHIFT : 0 }
}

/** Presses the keys of a US keyboard, as a hand scanner does, on a computer set to `layout`. */
export async function scan(
  page: Page,
  text: string,
  { layout = 'US', gapMs = 0 } = {},
): Promise<void> {
  const session = await page.context().newCDPSession(page)
  const sent = []
  // A scanner does not wait for the page, and its keys carry the time at which it pressed them.
  for (const us of text) {
    const key = { ...keyFor(us, layout), timestamp: Date.now() / 1000 }
    sent.push(session.send('Input.dispatchKeyEvent', { type: 'keyDown', ...key }))
    sent.push(session.send('Input.dispatchKeyEvent', { type: 'keyUp', ...key, text: undefined }))
    if (gapMs) await pause(gapMs)
  }
  await Promise.all(sent)
  await session.detach()
}
