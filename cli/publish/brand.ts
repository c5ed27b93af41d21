import { readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { accentColors } from '../../src/domain/accent.ts'
import type { SiteIdentity } from '../../src/domain/config.ts'
import { built } from '../built.ts'
import { fingerprint } from './fingerprint.ts'
import { type Logo, logoInSquare, parseLogo } from './logo.ts'
import { rasterize } from './rasterize.ts'
import type { SiteUpdate } from './site-update.ts'

const DEFAULT_ICON = 'icon.svg'
const ICON_BACKGROUND = /(?<=<rect[^>]* fill=")#\w+/

/** Android crops a maskable icon to a circle, and iOS fills a clear one with black. */
const ICONS = {
  small: { size: 192, share: 1, background: 'none' },
  large: { size: 512, share: 1, background: 'none' },
  maskable: { size: 512, share: 0.56, background: '#fff' },
  apple: { size: 180, share: 0.76, background: '#fff' },
}

/** What makes the site its organiser's. */
export interface Brand {
  site: SiteIdentity
  name: string
  /** The organiser's, or else Turnout's in the accent. */
  logo: Logo
  /** Paths of the pictures that are made from the organiser's logo. */
  icons?: Record<keyof typeof ICONS, string>
}

/** Turnout's icon in the site's accent, unless the organiser has put another in its place. */
function writeDefaultIcon(update: SiteUpdate, accent: string | undefined): Logo {
  const original = readFileSync(built('app', DEFAULT_ICON), 'utf8')
  const present = update.read(DEFAULT_ICON)
  const shape = (svg: string): string => svg.replace(ICON_BACKGROUND, '')
  if (present && shape(present.toString()) !== shape(original)) {
    return { extension: 'svg', bytes: present }
  }
  const color = accent && accentColors(accent, 'light').accent
  const bytes = Buffer.from(color ? original.replace(ICON_BACKGROUND, color) : original)
  update.write(DEFAULT_ICON, bytes)
  return { extension: 'svg', bytes }
}

async function readLogo(update: SiteUpdate, path: string): Promise<Logo> {
  const [bytes, file] = [update.read(path), join(update.folder, path)]
  if (!bytes) throw new Error(`config.json names a logo, but there is no ${file}.`)
  const logo = await parseLogo(bytes, file)
  // A file server goes by the name, and a browser shows an SVG only if it is served as one.
  if ((logo.extension === 'svg') === (extname(path).toLowerCase() === '.svg')) return logo
  throw new Error(`The logo ${file} has the wrong ending. Make it .${logo.extension}.`)
}

async function writeIcons(update: SiteUpdate, logo: Logo): Promise<Brand['icons']> {
  const paths: Record<string, string> = {}
  for (const [kind, { size, share, background }] of Object.entries(ICONS)) {
    const svg = logoInSquare(logo, size, share, background)
    const path = `assets/icon-${kind}-${fingerprint(svg)}.png`
    if (!update.has(path)) update.write(path, (await rasterize(svg)).png)
    paths[kind] = path
  }
  return paths as Brand['icons']
}

/** Writes the icons. `newLogo` is one that the folder does not have yet. */
export async function writeBrand(
  update: SiteUpdate,
  site: SiteIdentity = {},
  newLogo?: Logo,
): Promise<Brand> {
  const brand = { site, name: site.name ?? 'Turnout', logo: writeDefaultIcon(update, site.accent) }
  if (!site.logo) return brand
  if (newLogo) update.write(site.logo, newLogo.bytes)
  const logo = newLogo ?? (await readLogo(update, site.logo))
  return { ...brand, logo, icons: await writeIcons(update, logo) }
}

/** The fields of the web app manifest that carry the brand. */
export function manifestFields({ site, icons }: Brand): Record<string, unknown> {
  const icon = (path: string, { size }: { size: number }): object => ({
    src: `./${path}`,
    sizes: `${size}x${size}`,
    type: 'image/png',
  })
  return {
    ...(site.name && { name: site.name }),
    ...(site.headline && { description: site.headline }),
    ...(icons && {
      icons: [
        icon(icons.small, ICONS.small),
        icon(icons.large, ICONS.large),
        { ...icon(icons.maskable, ICONS.maskable), purpose: 'maskable' },
      ],
    }),
  }
}
