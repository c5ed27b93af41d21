import { cpSync, rmSync } from 'node:fs'
import { chromium, type Page } from '@playwright/test'
import type { Site } from '../../e2e/support/site.ts'
import { launchOptions } from '../../scripts/lib/browser.ts'
import { shownAt } from '../app/watch.ts'
import { median, repeat, report } from '../report.ts'
import { onSlowDevice, PROBE_SCRIPT, probeWorker } from './slow-device.ts'

const LIST = '[aria-label="Events"]'

/** A browser of its own, whose cache and storage are on disk as a phone's are. */
export async function withProfile<T>(
  profile: string,
  site: Site,
  work: (page: Page) => Promise<T>,
): Promise<T> {
  const viewport = { width: 412, height: 823 }
  const context = await chromium.launchPersistentContext(profile, { ...launchOptions(), viewport })
  try {
    const page = context.pages()[0] ?? (await context.newPage())
    page.setDefaultTimeout(600_000)
    // So that the process which will show the site exists, and can be slowed.
    site.serve('empty.html', '<link rel="icon" href="data:,">')
    await page.goto(`${site.url}/empty.html`)
    return await work(page)
  } finally {
    await context.close()
  }
}

/** Milliseconds from navigation until the list shows the event with that name. */
export async function timeList(page: Page, site: Site, name: string): Promise<number> {
  await page.goto(site.url, { waitUntil: 'commit' })
  return shownAt(page, LIST, name)
}

/** A visit on a slow phone, from a copy of the profile, so that each finds it the same. */
export async function timeReturn(profile: string, site: Site, name: string): Promise<number> {
  const copy = `${profile}-copy`
  cpSync(profile, copy, { recursive: true })
  try {
    return await withProfile(copy, site, (page) =>
      onSlowDevice(page, () => timeList(page, site, name)),
    )
  } finally {
    rmSync(copy, { recursive: true, force: true, maxRetries: 5 })
  }
}

/** Shows that the slow phone is slow in a worker too. */
export async function reportSlowdown(page: Page, site: Site): Promise<void> {
  site.serve('probe.js', PROBE_SCRIPT)
  const pairs = await repeat(3, async () => ({
    free: await probeWorker(page, 'probe.js'),
    slow: await onSlowDevice(page, () => probeWorker(page, 'probe.js')),
  }))
  const slowdown = median(pairs.map(({ free, slow }) => slow.sumMs / free.sumMs))
  report('The slow phone: a worker’s sum takes', slowdown, '×', { atLeast: 3.5 })
  const requestMs = median(pairs.map(({ slow }) => slow.requestMs))
  report('The slow phone: a worker’s request takes', requestMs, 'ms', { atLeast: 150 })
}
