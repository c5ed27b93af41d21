import type { Page } from '@playwright/test'

export const SEATS = '[aria-label="Registration"]'
export const FIRST_GUEST = '[aria-label="Guest list"] li'

/**
 * The page's `performance.now()` in the first frame that has such an element with such text. Watched
 * from inside, since Playwright's own waiting is coarser than what is measured.
 */
export async function shownAt(page: Page, selector: string, text: string = ''): Promise<number> {
  const found = await page.waitForFunction(
    ([selector, text]) =>
      document.querySelector(selector)?.textContent?.includes(text) && performance.now(),
    [selector, text] as const,
    { polling: 'raf' },
  )
  return Number(await found.jsonValue())
}
