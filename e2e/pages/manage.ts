import { readFileSync } from 'node:fs'
import type { Locator, Page } from '@playwright/test'
import Papa from 'papaparse'
import { type Hex, shortHex } from '../../src/domain/hex.ts'
import { expect, type TestEvent, type Wallet } from '../support/index.ts'
import { addressOf, type Who } from '../support/node.ts'
import { guestList } from './rsvp.ts'

export const dialog = (page: Page): Locator => page.getByRole('dialog')

export const payouts = (page: Page): Locator => page.getByRole('region', { name: 'Payouts' })

export const button = (within: Page | Locator, name: string | RegExp): Locator =>
  within.getByRole('button', { name })

export const field = (page: Page, label: string): Locator => page.getByLabel(label, { exact: true })

export const nameOf = (who: Who): string => shortHex(addressOf(who))

export const guestRow = (page: Page, who: Who): Locator =>
  guestList(page)
    .getByRole('listitem')
    .filter({ hasText: nameOf(who) })

/** With a wallet, it connects as the host. */
export async function openManage(page: Page, event: TestEvent, wallet?: Wallet): Promise<void> {
  await page.goto(`/#/events/${event.id}/manage`)
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Manage')
  await wallet?.connect(page, event.host)
}

/** Waits for the manage page that follows a creation, and gives the event's id. */
export async function createdId(page: Page): Promise<Hex> {
  await expect(page).toHaveURL(/\/manage$/)
  return /0x[0-9a-f]{64}/.exec(page.url())![0] as Hex
}

/** Reaches a control with the Tab key alone. */
export async function tabTo(page: Page, target: Locator): Promise<void> {
  // Finding a control by its role is slow, so that is done again only if it has left the page.
  await target.waitFor()
  let control = await target.elementHandle()
  for (let presses = 0; presses < 80; presses++) {
    const state = await control!.evaluate((element) =>
      element.isConnected ? element === document.activeElement : 'gone',
    )
    if (state === true) return
    if (state === 'gone') control = await target.elementHandle()
    else await page.keyboard.press('Tab')
  }
  throw new Error(`The Tab key never reached ${target}.`)
}

export async function pressByKeyboard(page: Page, target: Locator): Promise<void> {
  await tabTo(page, target)
  await page.keyboard.press('Enter')
}

export async function exportCsv(
  page: Page,
): Promise<{ path: string; rows: Record<string, string>[] }> {
  const saved = page.waitForEvent('download', { timeout: 0 })
  await button(page, 'Export CSV').click()
  const path = await (await saved).path()
  const options = { header: true, skipEmptyLines: true } as const
  return {
    path,
    rows: Papa.parse<Record<string, string>>(readFileSync(path, 'utf8'), options).data,
  }
}
