import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { calendarFeed } from '../../src/domain/calendar-file.ts'
import type { SiteConfig } from '../../src/domain/config.ts'
import { DAY } from '../../src/domain/event.ts'
import { type Hex, parseEventId } from '../../src/domain/hex.ts'
import { isListed } from '../../src/domain/listing.ts'
import { plural } from '../../src/domain/plural.ts'
import { jsonText } from '../files.ts'
import { PUBLISHED, writeApp } from './app-files.tsx'
import { type Brand, writeBrand } from './brand.ts'
import { eventPages } from './event-page.tsx'
import { summarize } from './event-summary.ts'
import { CALENDAR_FEED } from './page.ts'
import { previewImage } from './preview-image.tsx'
import { type Reading, type ReadOptions, readSiteEvents } from './site-events.ts'
import { type SiteUpdate, updateSite } from './site-update.ts'
import { eventFolder, siteUrl } from './site-url.ts'
import { writeSitemap } from './sitemap.ts'
import { upcomingEvents } from './upcoming-events.tsx'

/** Calendar apps download the whole feed again and again, so it must not grow for ever. */
const FEED_MEMORY = 365 * DAY
const OUR_EVENT_FILE = /^(index\.html|preview-\w+\.png)$/

/** The events that have a folder, which is surer than any list of them. */
function foldersOfEvents(site: string): Hex[] {
  const folder = join(site, 'e')
  if (!existsSync(folder)) return []
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && parseEventId(entry.name) === entry.name)
    .map(({ name }) => name as Hex)
}

async function writeEventPages(
  update: SiteUpdate,
  config: SiteConfig,
  brand: Brand,
  { events, now }: Reading,
): Promise<void> {
  const pageOf = eventPages(brand, now)
  const current = new Set<string>()
  const pages = events.map((event) => {
    const summary = summarize(event, config)
    const preview = previewImage(event.id, summary, brand)
    const image = eventFolder(event.id) + preview.fileName
    return { event, summary, preview, image, isDrawn: update.has(image) }
  })
  const toDraw = pages.filter(({ isDrawn }) => !isDrawn).length
  if (toDraw > 0) console.log(`Drawing ${plural(toDraw, 'preview image')}…`)
  for (const { event, summary, preview, image, isDrawn } of pages) {
    const page = `${eventFolder(event.id)}index.html`
    if (!isDrawn) update.write(image, await preview.draw())
    update.write(page, pageOf(event, summary, preview.fileName))
    current.add(image).add(page)
  }
  for (const folder of foldersOfEvents(update.folder).map(eventFolder)) {
    for (const name of readdirSync(join(update.folder, folder))) {
      if (OUR_EVENT_FILE.test(name) && !current.has(folder + name)) update.remove(folder + name)
    }
  }
}

function feed({ name, site }: Brand, { events, now }: Reading): string {
  const entries = events
    .filter(({ end }) => end > now - FEED_MEMORY)
    .map((event) => ({
      event,
      url: siteUrl(site, eventFolder(event.id)),
      changedAt: event.changedAt,
    }))
  return calendarFeed(name, entries)
}

/** Brings a site's folder up to date with its configuration and the chain, and says what changed. */
export async function publishSite(
  folder: string,
  config: SiteConfig,
  options: ReadOptions = {},
): Promise<void> {
  let pages = 0
  const { written, removed } = await updateSite(folder, async (update) => {
    const brand = await writeBrand(update, config.site)
    const read = await readSiteEvents(folder, config, foldersOfEvents(folder), options)
    const events = read.events.filter(
      (event) => event.access !== 'INVITATION' && isListed(config.site, event),
    )
    pages = events.length
    writeApp(update, brand, { events: upcomingEvents(events, config, read.now) })
    await writeEventPages(update, config, brand, { ...read, events })
    update.write(CALENDAR_FEED, feed(brand, { ...read, events }))
    writeSitemap(update, siteUrl(brand.site), events)
    update.write(PUBLISHED, jsonText({ version: 1, events: events.map(({ id }) => id) }))
  })
  const changes =
    written.length + removed.length === 0
      ? 'no page or file changed'
      : `${plural(written.length, 'file')} written, ${removed.length} removed`
  console.log(`Published ${plural(pages, 'event')} in ${folder}: ${changes}.`)
  if (config.site?.url) return
  console.log(
    "Note: the site's address is not known, so there is no sitemap, and chats may show no picture. Give --site-url.",
  )
}
