/** A colour in OKLCH, where changing the lightness leaves the hue as the eye sees it. */
export interface Oklch {
  lightness: number
  chroma: number
  /** In degrees. */
  hue: number
}

type Triple = [number, number, number]
type Matrix = [Triple, Triple, Triple]

// The matrices that define OKLab, between linear sRGB, cone responses and Lab.
const RGB_TO_CONES: Matrix = [
  [0.4122214708, 0.5363325363, 0.0514459929],
  [0.2119034982, 0.6806995451, 0.1073969566],
  [0.0883024619, 0.2817188376, 0.6299787005],
]
const CONES_TO_LAB: Matrix = [
  [0.2104542553, 0.793617785, -0.0040720468],
  [1.9779984951, -2.428592205, 0.4505937099],
  [0.0259040371, 0.7827717662, -0.808675766],
]
const LAB_TO_CONES: Matrix = [
  [1, 0.3963377774, 0.2158037573],
  [1, -0.1055613458, -0.0638541728],
  [1, -0.0894841775, -1.291485548],
]
const CONES_TO_RGB: Matrix = [
  [4.0767416621, -3.3077115913, 0.2309699292],
  [-1.2684380046, 2.6097574011, -0.3413193965],
  [-0.0041960863, -0.7034186147, 1.707614701],
]
const LUMINANCE: Triple = [0.2126, 0.7152, 0.0722]
const RADIANS = Math.PI / 180
const CHROMA_STEP = 0.002

const dot = (a: Triple, b: Triple): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
const times = (matrix: Matrix, by: Triple): Triple => matrix.map((row) => dot(row, by)) as Triple

function linearRgb(hex: string): Triple {
  return [1, 3, 5].map((at) => {
    const value = Number.parseInt(hex.slice(at, at + 2), 16) / 255
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4
  }) as Triple
}

/** Takes `#rrggbb`. */
export function toOklch(hex: string): Oklch {
  const cones = times(RGB_TO_CONES, linearRgb(hex)).map(Math.cbrt) as Triple
  const [lightness, a, b] = times(CONES_TO_LAB, cones)
  return { lightness, chroma: Math.hypot(a, b), hue: Math.atan2(b, a) / RADIANS }
}

/** Gives `#rrggbb`. A colour too vivid for sRGB loses chroma until it fits. */
export function toHexColor({ lightness, chroma, hue }: Oklch): string {
  const [a, b] = [chroma * Math.cos(hue * RADIANS), chroma * Math.sin(hue * RADIANS)]
  const cones = times(LAB_TO_CONES, [lightness, a, b]).map((root) => root ** 3) as Triple
  const rgb = times(CONES_TO_RGB, cones)
  if (chroma > 0 && rgb.some((value) => value < -1e-4 || value > 1 + 1e-4)) {
    return toHexColor({ lightness, chroma: Math.max(0, chroma - CHROMA_STEP), hue })
  }
  const bytes = rgb.map((value) => {
    const encoded = value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055
    return Math.round(Math.min(1, Math.max(0, encoded)) * 255)
  })
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`
}

/** WCAG's contrast ratio, from 1 to 21. */
export function contrast(one: string, other: string): number {
  const levels = [one, other].map((hex) => dot(LUMINANCE, linearRgb(hex)) + 0.05)
  return Math.max(...levels) / Math.min(...levels)
}
