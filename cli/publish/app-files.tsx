import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { ReactNode } from 'react'
import { z } from 'zod'
import { FirstPaint } from '../../src/app/FirstPaint.tsx'
import { built } from '../built.ts'
import { decodeText, jsonText } from '../files.ts'
import { type Brand, manifestFields } from './brand.ts'
import { fingerprint } from './fingerprint.ts'
import { brandedPage, builtPage } from './page.ts'
import type { SiteUpdate } from './site-update.ts'
import { siteUrl } from './site-url.ts'
import { unblockPaint } from './unblock-paint.ts'

/** The app reads it, to know which events have a page to link to. */
export const PUBLISHED = 'published.json'
/** Names what we put in assets/, so that we remove nothing of the organiser's. */
const ASSET_LIST = 'assets/turnout-files.json'
const ASSET = /^assets\/[\w.-]+$/
const assetList = z.object({ version: z.literal(1), files: z.array(z.string().regex(ASSET)) })
const BRANDED_FIELDS = ['name', 'description', 'icons']

function readJson<T>(update: SiteUpdate, path: string, schema: z.ZodType<T>): T | undefined {
  const bytes = update.read(path)
  try {
    return bytes && schema.parse(JSON.parse(decodeText(bytes)))
  } catch (cause) {
    throw new Error(`${join(update.folder, path)} cannot be read. Mend it, or delete it.`, {
      cause,
    })
  }
}

/** Release 0.1.0 kept no list, but its service worker names every asset. */
function earlierAssets(update: SiteUpdate): string[] {
  const listed = readJson(update, ASSET_LIST, assetList)?.files
  const worker = update.read('sw.js')?.toString()
  return listed ?? worker?.match(/(?<=")assets\/[\w.-]+(?=")/g) ?? []
}

function manifestFor(update: SiteUpdate, brand: Brand): string {
  const original = JSON.parse(readFileSync(built('app', 'manifest.json'), 'utf8'))
  const present = readJson(update, 'manifest.json', z.record(z.string(), z.unknown())) ?? {}
  const theirs = Object.entries(present).filter(([field]) => !BRANDED_FIELDS.includes(field))
  return jsonText({ ...original, ...Object.fromEntries(theirs), ...manifestFields(brand) })
}

function frontPage(brand: Brand, hasFeed: boolean, events?: ReactNode): string {
  const { site, name, icons } = brand
  const url = icons && siteUrl(site, icons.large)
  // It has no address of its own in its tags, since every route's link leads to this file.
  const page = brandedPage(builtPage(), brand, {
    description: site.headline,
    body: <FirstPaint site={site} events={events} />,
    image: url ? { url, alt: name, width: 512, height: 512 } : undefined,
    hasFeed,
  })
  return events ? unblockPaint(page) : page
}

/** A new brand makes a new service worker, which replaces the copies that devices have saved. */
function serviceWorker(brand: Brand, texts: string[]): string {
  const files = [brand.site.logo, brand.icons?.small].filter((path) => path !== undefined)
  const id = fingerprint(brand.logo.bytes, ...texts)
  return `self.BRAND=${JSON.stringify({ id, files })};${readFileSync(built('app', 'sw.js'), 'utf8')}`
}

/**
 * This release's app, in the site's brand. `publishing` comes when the event pages are written too, with
 * the events of the front page.
 */
export function writeApp(
  update: SiteUpdate,
  brand: Brand,
  publishing?: { events: ReactNode },
): void {
  const hasEarlierPages = !publishing && update.has(PUBLISHED)
  const hasFeed = hasEarlierPages || !!publishing
  const assets = readdirSync(built('app', 'assets'))
    .sort()
    .map((name) => `assets/${name}`)
  for (const path of assets) update.write(path, readFileSync(built('app', path)))
  const files = [...assets, ...Object.values(brand.icons ?? {})]
  const outdated = earlierAssets(update).filter((path) => !files.includes(path))
  // Those pages load the scripts that they were written with.
  if (hasEarlierPages) files.push(...outdated)
  else for (const path of outdated) update.remove(path)
  update.write(ASSET_LIST, jsonText({ version: 1, files }))

  const [manifest, page] = [manifestFor(update, brand), frontPage(brand, hasFeed)]
  // Made without the events, so that a new one does not have every device save the app again.
  const worker = serviceWorker(brand, [manifest, page])
  const isCurrent =
    hasEarlierPages && update.has('index.html') && update.read('sw.js')?.toString() === worker
  update.write('manifest.json', manifest)
  if (!isCurrent) update.write('index.html', frontPage(brand, hasFeed, publishing?.events))
  update.write('sw.js', worker)
  // Without it, GitHub Pages hides files whose names begin with an underscore.
  update.write('.nojekyll', '')
}
