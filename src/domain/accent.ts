import { contrast, toHexColor, toOklch } from './color.ts'

/** The values of the theme's four accent tokens, by their names. */
export type AccentColors = Record<'accent' | 'accent-hover' | 'accent-soft' | 'on-accent', string>

/** WCAG's 4.5 for text, and a little to spare. */
const READABLE = 4.6
const STEP = 0.01
const HOVER_STEP = 0.06

/** `ground` is the theme's `sunken`, the background on which text stands out least. */
const SCHEMES = {
  light: { ground: '#f1efec', away: -1, darkest: 0, soft: 0.955, softChroma: 0.025 },
  dark: { ground: '#282630', away: 1, darkest: 0.72, soft: 0.28, softChroma: 0.06 },
} as const

/** Keeps the hue of `#rrggbb`, and moves its lightness as far as links and buttons need. */
export function accentColors(color: string, scheme: keyof typeof SCHEMES): AccentColors {
  const { ground, away, darkest, soft, softChroma } = SCHEMES[scheme]
  const given = toOklch(color)
  const shade = (lightness: number, maxChroma = 1): string =>
    toHexColor({ lightness, chroma: Math.min(given.chroma, maxChroma), hue: given.hue })
  const tint = shade(soft, softChroma)
  const isReadable = (text: string): boolean =>
    [ground, tint].every((behind) => contrast(text, behind) >= READABLE)

  let lightness = Math.max(given.lightness, darkest)
  while (!isReadable(shade(lightness))) lightness += away * STEP
  // Near black or white, there is only one way left to go.
  const hover = Math.abs(lightness - 0.6) > 0.3 ? -away * 2 : away
  return {
    accent: shade(lightness),
    'accent-hover': shade(lightness + hover * HOVER_STEP),
    'accent-soft': tint,
    'on-accent': scheme === 'light' ? '#ffffff' : shade(0.2, softChroma),
  }
}

/** A stylesheet that gives the theme this accent. */
export function accentCss(color: string): string {
  const rule = (scheme: keyof typeof SCHEMES): string => {
    const tokens = Object.entries(accentColors(color, scheme))
    return `:root{${tokens.map(([name, value]) => `--color-${name}:${value}`).join(';')}}`
  }
  return `${rule('light')}@media (prefers-color-scheme:dark){${rule('dark')}}`
}
