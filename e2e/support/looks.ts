import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { AxeBuilder } from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'
import { findLayoutFaults } from './layout-faults.ts'

const PHONE = { width: 360, height: 740 }
const DESKTOP = { width: 1280, height: 800 }

const besideBuilder = createRequire(createRequire(import.meta.url).resolve('@axe-core/playwright'))
const AXE_SOURCE = readFileSync(besideBuilder.resolve('axe-core/axe.min.js'), 'utf8')
/** The schemes differ in their colours alone, so every other rule runs in one of them. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block']

/** Waits for fonts and for every animation that will end, since half-faded text fails on contrast. */
function settled(page: Page): Promise<void> {
  return page.evaluate(async () => {
    await document.fonts.ready
    const ending = document
      .getAnimations()
      .filter(({ effect }) => Number.isFinite(effect?.getComputedTiming().endTime))
    for (const animation of ending) animation.finish()
  })
}

async function inEachScheme(page: Page, look: (scheme: string) => Promise<unknown>): Promise<void> {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme })
    await settled(page)
    await look(colorScheme)
  }
}

async function atSize(page: Page, size: typeof PHONE, look: () => Promise<void>): Promise<void> {
  const before = page.viewportSize()
  await page.setViewportSize(size)
  await look()
  if (before) await page.setViewportSize(before)
}

/** axe finds nothing, in dark or light. */
export async function expectAccessible(page: Page): Promise<void> {
  // Left to itself, the builder sends its megabyte of source twice for every run.
  if (!(await page.evaluate('Boolean(window.axe)'))) await page.evaluate(`${AXE_SOURCE};0`)
  await inEachScheme(page, async (scheme) => {
    const runOnly = scheme === 'dark' ? COLOUR_RULES : undefined
    // Legacy mode spares a blank page per run. It differs only for frames, and the app has none.
    const { violations } = await new AxeBuilder({ page, axeSource: '0' })
      .options({ preload: false, resultTypes: ['violations'], runOnly })
      .setLegacyMode()
      .analyze()
    const findings = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
    )
    expect(findings, `axe findings in ${scheme} mode`).toEqual([])
  })
}

export function expectNoSidewaysScroll(page: Page): Promise<void> {
  const overflow = () =>
    page.evaluate(() => {
      const boxes = [document.documentElement, ...document.querySelectorAll('dialog[open]')]
      return Math.max(0, ...boxes.map((box) => box.scrollWidth - box.clientWidth))
    })
  return atSize(page, PHONE, () =>
    expect.poll(overflow, { message: 'pixels of sideways scroll at 360 px' }).toBe(0),
  )
}

/** A browser's font setting moves the breakpoints with it. A user's style sheet does not. */
const LARGE_TEXT = [
  { width: 390, font: 24, by: 'setting' },
  { width: 390, font: 32, by: 'setting' },
  { width: 390, font: 32, by: 'style' },
  { width: 1280, font: 32, by: 'setting' },
  { width: 1280, font: 32, by: 'style' },
] as const

/** Nothing overlaps, is cut off or scrolls sideways at 150% and 200% text. Each fault leaves a picture. */
export async function expectHoldsLargeText(page: Page, name: string): Promise<void> {
  const browser = await page.context().newCDPSession(page)
  async function setFont(font: number, by: 'setting' | 'style'): Promise<void> {
    const standard = by === 'setting' ? font : 16
    await browser.send('Page.setFontSizes', { fontSizes: { standard } })
    const size = by === 'style' ? `${font}px` : ''
    await page.evaluate(
      (size) => document.documentElement.style.setProperty('font-size', size),
      size,
    )
    await expect(page.locator('html')).toHaveCSS('font-size', `${font}px`)
  }
  const before = page.viewportSize()
  for (const { width, font, by } of LARGE_TEXT) {
    if (page.viewportSize()?.width !== width) await page.setViewportSize({ width, height: 844 })
    await setFont(font, by)
    await settled(page)
    const label = `${name}-${width}-${font}-${by}`
    const faults = await lastingFaults(page)
    // Of the viewport only: a picture of the whole page resets the font setting.
    if (faults.length > 0) await page.screenshot({ path: `.cache/screenshots/${label}.png` })
    expect.soft(faults, label).toEqual([])
  }
  await setFont(16, 'setting')
  if (before) await page.setViewportSize(before)
  await browser.detach()
}

/** Virtual rows take a few frames to be measured and placed, so a fault counts once it stands still. */
async function lastingFaults(page: Page): Promise<string[]> {
  let faults: string[] = []
  for (let look = 0; look < 4; look++) {
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    )
    faults = await page.evaluate(findLayoutFaults)
    if (faults.length === 0) break
  }
  return faults
}

/**
 * Saves the page at phone and desktop width, in dark and light, under `.cache/screenshots`. The
 * pictures are for a person to look at, so they are taken only if `TURNOUT_SCREENSHOTS` is set.
 */
export async function screenshots(page: Page, name: string): Promise<void> {
  if (!process.env.TURNOUT_SCREENSHOTS) return
  // A dialog is fixed to the viewport, so a picture of a whole scrolled page would miss it.
  const fullPage = (await page.locator('dialog[open]').count()) === 0
  for (const size of [PHONE, DESKTOP]) {
    const save = (scheme: string) =>
      page.screenshot({
        path: `.cache/screenshots/${name}-${size.width}-${scheme}.png`,
        fullPage,
      })
    await atSize(page, size, () => inEachScheme(page, save))
  }
}
