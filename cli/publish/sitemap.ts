import { readFileSync } from 'node:fs'
import { built } from '../built.ts'
import { escapeMarkup } from './html.ts'
import type { IndexedEvent } from './read-events.ts'
import type { SiteUpdate } from './site-update.ts'
import { eventFolder } from './site-url.ts'

const SITEMAP = 'sitemap.xml'
const ROBOTS = 'robots.txt'
/** The protocol allows 50,000 addresses, and the front page is one. */
const MAX_EVENTS = 49_999
const OUR_LINE = '# turnout publish keeps the next line up to date.\n'

function sitemap(root: string, events: IndexedEvent[]): string {
  const entries = events.slice(-MAX_EVENTS).map(({ id, changedAt }) => {
    const changed = new Date(changedAt * 1000).toISOString().replace('.000', '')
    return `<loc>${escapeMarkup(root + eventFolder(id))}</loc><lastmod>${changed}</lastmod>`
  })
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
    ...[`<loc>${escapeMarkup(root)}</loc>`, ...entries].map((entry) => `  <url>${entry}</url>`),
    '</urlset>\n',
  ].join('\n')
}

/** Keeps the organiser's rules. Their bytes are read as Latin-1, so that any encoding survives. */
export function writeRobots(update: SiteUpdate, sitemapUrl?: string): void {
  const present = update.read(ROBOTS) ?? readFileSync(built('app', ROBOTS))
  const ours = new RegExp(`\n${OUR_LINE}Sitemap: .*\n`.replaceAll('\n', '\\r?\\n'))
  const rules = present.toString('latin1').replace(ours, '')
  const line = sitemapUrl ? `\n${OUR_LINE}Sitemap: ${sitemapUrl}\n` : ''
  update.write(ROBOTS, Buffer.from(rules + line, 'latin1'))
}

/** A sitemap holds full addresses, so a site that does not know its own has none. */
export function writeSitemap(
  update: SiteUpdate,
  root: string | undefined,
  events: IndexedEvent[],
): void {
  if (root) update.write(SITEMAP, sitemap(root, events))
  else if (/\/e\/0x\w{64}\//.test(update.read(SITEMAP)?.toString() ?? '')) update.remove(SITEMAP)
  writeRobots(update, root && root + SITEMAP)
}
