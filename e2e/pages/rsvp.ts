import type { Locator, Page } from '@playwright/test'
import { expect, type TestEvent, type Wallet } from '../support/index.ts'

export const registration = (page: Page): Locator =>
  page.getByRole('region', { name: 'Registration' })

export const guestList = (page: Page): Locator =>
  page.getByRole('region', { name: 'Guest list', exact: true })

export const tray = (page: Page): Locator => page.getByRole('region', { name: 'Transactions' })

export const rsvpButton = (page: Page): Locator =>
  page.getByRole('button', { name: 'RSVP', exact: true })

export const going = (page: Page): Locator => page.getByRole('heading', { name: 'You’re going' })

export async function openEvent(page: Page, event: TestEvent, wallet?: Wallet): Promise<void> {
  await page.goto(`/#/events/${event.id}`)
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(event.name)
  await wallet?.connect(page)
}

export async function startRsvp(page: Page): Promise<void> {
  await rsvpButton(page).click()
  await page.getByRole('button', { name: 'Confirm RSVP' }).click()
}

/** Returns a check that the tray has not shown such text since now, however briefly. */
export async function expectNeverSaid(page: Page, text: RegExp): Promise<() => Promise<void>> {
  const said = new Set<string>()
  const name = `noteTray${Math.random().toString(36).slice(2)}`
  await page.exposeFunction(name, (shown: string) => said.add(shown))
  const watch = (name: string) =>
    new MutationObserver(() =>
      window[name](document.querySelector('[aria-label=Transactions]')?.textContent ?? ''),
    ).observe(document, { subtree: true, childList: true, characterData: true })
  await page.addInitScript(watch, name)
  await page.evaluate(watch, name)
  return async () => {
    expect(said.size).toBeGreaterThan(1)
    expect([...said].filter((shown) => text.test(shown))).toEqual([])
  }
}
