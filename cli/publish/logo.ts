import { dataUrl, rasterize } from './rasterize.ts'

/** Every visitor downloads it. */
const MAX_BYTES = 1_000_000
const TYPES = { png: 'image/png', jpg: 'image/jpeg', svg: 'image/svg+xml' } as const

export interface Logo {
  extension: keyof typeof TYPES
  bytes: Buffer
}

function extensionOf(bytes: Buffer): Logo['extension'] | undefined {
  const start = bytes.toString('hex', 0, 4)
  if (start === '89504e47') return 'png'
  if (start.startsWith('ffd8ff')) return 'jpg'
  return /^\s*<.*?(?<=<)svg[\s>]/s.test(bytes.toString()) ? 'svg' : undefined
}

/** A square SVG with the logo in its middle, taking up `share` of its width. */
export function logoInSquare(logo: Logo, size: number, share = 1, background = 'none'): string {
  const [side, margin] = [size * share, (size * (1 - share)) / 2]
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}">
    <rect width="${size}" height="${size}" fill="${background}"/>
    <image x="${margin}" y="${margin}" width="${side}" height="${side}" href="${dataUrl(TYPES[logo.extension], logo.bytes)}"/>
  </svg>`
}

/** Goes by the content, whatever the file is called, and makes sure that it can be drawn. */
export async function parseLogo(bytes: Buffer, name: string): Promise<Logo> {
  const extension = extensionOf(bytes)
  if (!extension) throw new Error(`The logo ${name} must be a PNG, JPEG or SVG file.`)
  if (bytes.length > MAX_BYTES) {
    throw new Error(`The logo ${name} is over 1 MB. 512 pixels a side are enough.`)
  }
  const logo = { extension, bytes }
  const drawn = await rasterize(logoInSquare(logo, 64)).catch(() => undefined)
  if (drawn && !drawn.isBlank) return logo
  const hint = extension === 'svg' ? ' If it has text, turn that into outlines.' : ''
  throw new Error(`The logo ${name} is damaged or empty.${hint}`)
}
