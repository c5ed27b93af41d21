import type { CSSProperties, ReactNode } from 'react'
import type { Font } from 'satori'
import { accentColors } from '../../src/domain/accent.ts'
import { toHexColor } from '../../src/domain/color.ts'
import type { Hex } from '../../src/domain/hex.ts'
import { coverArt } from '../../src/ui/cover-art.ts'
import type { Brand } from './brand.ts'
import type { EventSummary } from './event-summary.ts'
import { fingerprint } from './fingerprint.ts'
import { logoInSquare } from './logo.ts'
import { dataUrl, rasterize, readFromPackage } from './rasterize.ts'

export const PREVIEW_SIZE = { width: 1200, height: 630 }
const MARGIN = 64
const ART_SIDE = 360
const LOGO_SIDE = 52
/** The light theme's. */
const COLORS = { page: '#faf9f7', ink: '#1b1922', muted: '#625e6b', accent: '#5a3fe0' }
const CANCELLED = { color: '#b3261e', background: '#fceae8' }
const JOINER = '\u200d'

/** The code points in each of Inter's files, by that file's name. */
const subsets: Record<string, string> = JSON.parse(
  readFromPackage('@fontsource/inter/unicode.json').toString(),
)
const ranges = Object.values(subsets)
  .join(',')
  .replace(/(?:U\+)?(\w+),?/g, '\\u{$1}')
const NOT_IN_FONT = new RegExp(`[^${ranges}]`, 'gu')
let fonts: Font[] | undefined

function loadFonts(): Font[] {
  return Object.keys(subsets).flatMap((name) =>
    ([400, 600] as const).map((weight) => ({
      name,
      weight,
      data: readFromPackage(`@fontsource/inter/files/inter-${name}-${weight}-normal.woff`),
    })),
  )
}

/** Leaves out signs that the font lacks. Where it lacks letters, the tags beside the picture speak. */
export function drawable(text: string): string {
  const composed = text.normalize().replaceAll(JOINER, '')
  if (composed.match(NOT_IN_FONT)?.some((missing) => /(?!\p{Emoji})\p{L}/u.test(missing))) return ''
  return composed.replace(NOT_IN_FONT, '').replace(/\s+/g, ' ').trim()
}

/** The renderer knows no `oklch()`. */
function artInHex(id: Hex): string {
  const svg = decodeURIComponent(coverArt(id).replace(/^.*?,/, ''))
  return svg.replace(/oklch\((\S+) (\S+) (\S+?)\)/g, (_, lightness, chroma, hue) =>
    toHexColor({ lightness: Number(lightness), chroma: Number(chroma), hue: Number(hue) }),
  )
}

function lines(text: string, lineClamp: number, style: CSSProperties): ReactNode {
  const shown = drawable(text)
  const wrapped = { display: 'block', lineClamp, wordBreak: 'break-word' } as const
  return shown && <div style={{ ...wrapped, ...style }}>{shown}</div>
}

function card(id: Hex, summary: EventSummary, { name, site }: Brand): ReactNode {
  const { title, days, hours, place, deposit, isCancelled } = summary
  const accent = accentColors(site.accent ?? COLORS.accent, 'light')
  const heading = drawable(title) || days
  const column = { display: 'flex', flexDirection: 'column' } as const
  const detail = { fontSize: 30, color: COLORS.muted }
  const badge = isCancelled
    ? CANCELLED
    : { color: accent.accent, background: accent['accent-soft'] }
  const art = dataUrl('image/svg+xml', artInHex(id))
  return (
    <div
      style={{
        ...PREVIEW_SIZE,
        boxSizing: 'border-box',
        display: 'flex',
        justifyContent: 'space-between',
        alignItems: 'center',
        padding: MARGIN,
        background: COLORS.page,
        color: COLORS.ink,
        fontFamily: Object.keys(subsets).reverse().join(', '),
      }}
    >
      <div style={{ ...column, width: 664, height: '100%', justifyContent: 'space-between' }}>
        <div style={{ display: 'flex', alignItems: 'center', gap: 16 }}>
          <div style={{ width: LOGO_SIDE, height: LOGO_SIDE, flexShrink: 0 }} />
          {lines(name, 1, { fontSize: 30, fontWeight: 600 })}
        </div>
        <div style={{ ...column, gap: 6 }}>
          {lines(heading, 3, {
            fontSize: heading.length > 40 ? 48 : 62,
            fontWeight: 600,
            lineHeight: 1.12,
            letterSpacing: -1.5,
            marginBottom: 14,
          })}
          {heading !== days && lines(days, 1, { ...detail, color: COLORS.ink })}
          {lines(hours, 1, detail)}
          {lines(place, 1, detail)}
        </div>
        <div style={{ display: 'flex' }}>
          {lines(isCancelled ? 'Cancelled' : deposit, 1, {
            ...badge,
            fontSize: 26,
            fontWeight: 600,
            padding: '8px 20px',
            borderRadius: 14,
          })}
        </div>
      </div>
      <img alt="" src={art} width={ART_SIDE} height={ART_SIDE} style={{ borderRadius: 32 }} />
    </div>
  )
}

export interface PreviewImage {
  /** Changes with the picture, so that one is drawn once, and no chat shows an outdated one. */
  fileName: string
  draw(): Promise<Uint8Array>
}

/** A host's own picture is not used: publishing fetches nothing from an address that a host chose. */
export function previewImage(id: Hex, summary: EventSummary, brand: Brand): PreviewImage {
  const content = card(id, summary, brand)
  const logo = `<g transform="translate(${MARGIN} ${MARGIN})">${logoInSquare(brand.logo, LOGO_SIDE)}</g>`
  const layout = JSON.stringify(content, (key, value) => (key.startsWith('_') ? undefined : value))
  return {
    fileName: `preview-${fingerprint(layout, logo)}.png`,
    async draw() {
      const { default: satori } = await import('satori')
      fonts ??= loadFonts()
      const svg = await satori(content, { ...PREVIEW_SIZE, fonts })
      return (await rasterize(svg.replace(/<\/svg>$/, () => `${logo}</svg>`))).png
    },
  }
}
