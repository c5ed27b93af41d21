import type { SiteIdentity } from '@/domain/config.ts'
import { codeModules } from '@/ui/qr-code.ts'
import { fitText } from './fit-text.ts'

export interface TicketFace {
  title: string
  when: string
  where: string
  holder: string
  code: string
  /** The URL of the event's cover art. A host's own image would bar the canvas from being saved. */
  art: string
  site: SiteIdentity | undefined
}

type Pen = CanvasRenderingContext2D

export const TICKET_SIZE = { width: 1080, height: 1560 }

const { width: WIDTH, height: HEIGHT } = TICKET_SIZE
const MARGIN = 54
const TEXT_LEFT = MARGIN + 66
const TEXT_WIDTH = WIDTH - 2 * TEXT_LEFT
const LOGO_HEIGHT = 48
const TEAR_Y = 470
const CODE_SIDE = 900
const FONT = '"Inter Variable", system-ui, sans-serif'
// Always the light theme: scanners want dark on light, and the image outlives the page.
const colours = { paper: '#fff', ink: '#1b1922', muted: '#625e6b', line: '#d5d1cc' }

async function loadImage(url: string): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src: url })
  await image.decode()
  return image
}

function drawPaper(pen: Pen, accent: string | undefined): void {
  const notched = new Path2D()
  notched.rect(0, 0, WIDTH, HEIGHT)
  for (const x of [MARGIN, WIDTH - MARGIN]) {
    notched.moveTo(x, TEAR_Y)
    notched.arc(x, TEAR_Y, 30, 0, 2 * Math.PI)
  }
  pen.save()
  pen.clip(notched, 'evenodd')
  pen.fillStyle = colours.paper
  pen.roundRect(MARGIN, MARGIN, WIDTH - 2 * MARGIN, HEIGHT - 2 * MARGIN, 44)
  pen.fill()
  pen.restore()

  pen.strokeStyle = accent ?? colours.line
  pen.lineWidth = 4
  pen.setLineDash([16, 14])
  pen.stroke(new Path2D(`M${TEXT_LEFT} ${TEAR_Y}H${WIDTH - TEXT_LEFT}`))
}

function linesOf(
  pen: Pen,
  text: string,
  font: string,
  maxLines: number,
  room: number = TEXT_WIDTH,
): string[] {
  pen.font = `${font} ${FONT}`
  return fitText(text, maxLines, (line) => pen.measureText(line).width <= room)
}

/** In a gap in the middle of the tear line. */
async function drawOrganiser(pen: Pen, name: string, logoPath = 'icon.svg'): Promise<void> {
  // Offline, the name alone serves.
  const logo = await loadImage(`./${logoPath}`).catch(() => undefined)
  const logoWidth = logo ? LOGO_HEIGHT * (logo.width / logo.height || 1) : 0
  const hasLogo = logo && logoWidth <= TEXT_WIDTH / 3
  const indent = hasLogo ? logoWidth + 16 : 0
  const [text = ''] = linesOf(pen, name, '600 36px', 1, TEXT_WIDTH - indent - 120)
  const width = indent + pen.measureText(text).width
  const [left, top] = [(WIDTH - width) / 2, TEAR_Y - LOGO_HEIGHT / 2]
  pen.fillStyle = colours.paper
  pen.fillRect(left - 24, top, width + 48, LOGO_HEIGHT)
  if (hasLogo) pen.drawImage(logo, left, top, logoWidth, LOGO_HEIGHT)
  pen.fillStyle = colours.ink
  pen.fillText(text, (WIDTH + indent) / 2, TEAR_Y + 13)
}

function drawHeading(pen: Pen, { title, when, where }: TicketFace): void {
  const rows = [
    { text: title, font: '700 72px', maxLines: 2, height: 88, colour: colours.ink },
    { text: when, font: '500 46px', maxLines: 2, height: 70, colour: colours.ink },
    { text: where, font: '400 46px', maxLines: 1, height: 56, colour: colours.muted },
  ].flatMap((row) =>
    linesOf(pen, row.text, row.font, row.maxLines).map((text) => ({ ...row, text })),
  )
  let y = (MARGIN + TEAR_Y - rows.reduce((sum, { height }) => sum + height, 0)) / 2
  for (const { text, font, height, colour } of rows) {
    y += height
    pen.font = `${font} ${FONT}`
    pen.fillStyle = colour
    pen.fillText(text, WIDTH / 2, y - 12)
  }
}

interface Square {
  x: number
  y: number
  size: number
  isDark: boolean
}

/** Where each module of the QR code goes. Whole pixels, so that none has a blurred edge. */
function layOutCode(code: string): Square[] {
  const modules = codeModules(code)
  const size = Math.floor(CODE_SIDE / modules.length)
  const inset = Math.floor((CODE_SIDE - size * modules.length) / 2)
  const left = (WIDTH - CODE_SIDE) / 2 + inset
  const top = TEAR_Y + 34 + inset
  return modules.flatMap((row, y) =>
    row.map((isDark, x) => ({ x: left + x * size, y: top + y * size, size, isDark })),
  )
}

function newPen(): Pen {
  const canvas = Object.assign(document.createElement('canvas'), TICKET_SIZE)
  return canvas.getContext('2d', { willReadFrequently: true }) as Pen
}

/** A browser that resists fingerprinting saves noise in place of the drawing, with no error. */
async function showsCode(png: Blob, squares: Square[]): Promise<boolean> {
  const pen = newPen()
  const picture = await createImageBitmap(png)
  pen.drawImage(picture, 0, 0)
  picture.close()
  const { data } = pen.getImageData(0, 0, WIDTH, HEIGHT)
  return squares.every(({ x, y, size, isDark }) => {
    const red = data[4 * ((y + (size >> 1)) * WIDTH + x + (size >> 1))] ?? 0
    return red < 128 === isDark
  })
}

/** The ticket as a PNG. Rejects unless that really holds the code. */
export async function drawTicket(face: TicketFace): Promise<Blob> {
  const pen = newPen()
  // The system's font serves if ours cannot be fetched.
  await document.fonts.load(`16px ${FONT}`, face.title + face.where + face.holder).catch(() => {})
  pen.drawImage(await loadImage(face.art), (WIDTH - HEIGHT) / 2, 0, HEIGHT, HEIGHT)
  drawPaper(pen, face.site?.accent)
  pen.textAlign = 'center'
  if (face.site?.name) await drawOrganiser(pen, face.site.name, face.site.logo)
  drawHeading(pen, face)
  const squares = layOutCode(face.code)
  pen.fillStyle = colours.ink
  for (const { x, y, size, isDark } of squares) if (isDark) pen.fillRect(x, y, size, size)
  const [holder = ''] = linesOf(pen, face.holder, '600 44px', 1)
  pen.fillText(holder, WIDTH / 2, HEIGHT - MARGIN - 52)
  const png = await new Promise<Blob | null>((resolve) => pen.canvas.toBlob(resolve))
  if (png && (await showsCode(png, squares))) return png
  throw new Error('The canvas did not give back what was drawn.')
}
