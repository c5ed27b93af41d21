import { readFileSync } from 'node:fs'
import type { Locator, Page } from '@playwright/test'
import { expect, type TestEvent, type Wallet } from '../support/index.ts'
import { button, openManage } from './manage.ts'

export const requests = (page: Page): Locator =>
  page.getByRole('list', { name: 'Requests' }).getByRole('listitem')

export const headline = (page: Page, name: string): Locator => page.getByRole('heading', { name })

export const lockedNames = (page: Page): Locator =>
  page.getByText('Guests’ names are locked on this device')

/** Opens the manage page as the host, on a device that has yet to get the key. */
export async function openWithNames(page: Page, event: TestEvent, wallet: Wallet): Promise<void> {
  await openManage(page, event, wallet)
  await button(page, 'Show names').click()
  await expect(lockedNames(page)).toBeHidden()
}

export async function copied(page: Page, label: string): Promise<string> {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText())
  await page.evaluate(() => navigator.clipboard.writeText('nothing yet'))
  await button(page, label).click()
  await expect.poll(clipboard).not.toBe('nothing yet')
  return clipboard()
}

export async function savedBy(page: Page, label: string): Promise<Buffer> {
  const saved = page.waitForEvent('download')
  await button(page, label).click()
  return readFileSync(await (await saved).path())
}
