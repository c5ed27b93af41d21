import encodeQR from 'qr'
import { fitText } from './fit-text.ts'

export interface TicketFace {
  title: string
  when: string
  where: string
  holder: string
  code: string
  /** The URL of the event's cover art. A host's own image would bar the canvas from being saved. */
  art: string
}

type Pen = CanvasRenderingContext2D

export const TICKET_SIZE = { width: 1080, height: 1560 }

const { width: WIDTH, height: HEIGHT } = TICKET_SIZE
const MARGIN = 54
const TEXT_LEFT = MARGIN + 66
const TEAR_Y = 470
const CODE_SIDE = 900
/** Past this, coarser modules help a camera more than error correction does. */
const LONG_CODE = 400
const FONT = '"Inter Variable", system-ui, sans-serif'
// Always the light theme: scanners want dark on light, and the image outlives the page.
const colours = { paper: '#fff', ink: '#1b1922', muted: '#625e6b', line: '#d5d1cc' }

async function drawArt(pen: Pen, art: string): Promise<void> {
  const image = new Image()
  image.src = art
  await image.decode()
  pen.drawImage(image, (WIDTH - HEIGHT) / 2, 0, HEIGHT, HEIGHT)
}

function drawPaper(pen: Pen): void {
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

  pen.strokeStyle = colours.line
  pen.lineWidth = 4
  pen.setLineDash([16, 14])
  pen.stroke(new Path2D(`M${TEXT_LEFT} ${TEAR_Y}H${WIDTH - TEXT_LEFT}`))
}

function linesOf(pen: Pen, text: string, font: string, maxLines: number): string[] {
  pen.font = `${font} ${FONT}`
  return fitText(text, maxLines, (line) => pen.measureText(line).width <= WIDTH - 2 * TEXT_LEFT)
}

function drawHeading(pen: Pen, { title, when, where }: TicketFace): void {
  const rows = [
    { text: title, font: '700 72px', maxLines: 2, height: 88, colour: colours.ink },
    { text: when, font: '500 46px', maxLines: 1, height: 70, colour: colours.ink },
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

function drawCode(pen: Pen, code: string): void {
  const modules = encodeQR(code, 'raw', { ecc: code.length > LONG_CODE ? 'low' : 'medium' })
  // Whole pixels, so that no module has a blurred edge.
  const size = Math.floor(CODE_SIDE / modules.length)
  const inset = Math.floor((CODE_SIDE - size * modules.length) / 2)
  const left = (WIDTH - CODE_SIDE) / 2 + inset
  const top = TEAR_Y + 34 + inset
  pen.fillStyle = colours.ink
  for (const [y, row] of modules.entries()) {
    for (const [x, dark] of row.entries()) {
      if (dark) pen.fillRect(left + x * size, top + y * size, size, size)
    }
  }
}

/** The ticket as a PNG. */
export async function drawTicket(face: TicketFace): Promise<Blob> {
  const canvas = Object.assign(document.createElement('canvas'), TICKET_SIZE)
  const pen = canvas.getContext('2d') as Pen
  // The system's font serves if ours cannot be fetched.
  await document.fonts.load(`16px ${FONT}`, face.title + face.where + face.holder).catch(() => {})
  await drawArt(pen, face.art)
  drawPaper(pen)
  pen.textAlign = 'center'
  drawHeading(pen, face)
  drawCode(pen, face.code)
  const [holder = ''] = linesOf(pen, face.holder, '600 44px', 1)
  pen.fillText(holder, WIDTH / 2, HEIGHT - MARGIN - 52)
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The canvas is empty.')))),
  )
}
