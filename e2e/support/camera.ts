import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser } from '@playwright/test'
import { scratchDir } from '../../cli/test/turnout.ts'

const FRAME = { width: 720, height: 1280 }

/** Runs in a page: the picture as a hand would hold it, askew, dim and a little out of focus. */
async function film({ png, width, height }: typeof FRAME & { png: string }): Promise<string> {
  const picture = new Image()
  picture.src = `data:image/png;base64,${png}`
  await picture.decode()
  const pen = new OffscreenCanvas(width, height).getContext('2d')!
  pen.fillStyle = '#555'
  pen.fillRect(0, 0, width, height)
  pen.translate(width / 2, height / 2)
  pen.rotate(0.12)
  pen.scale(0.58, 0.58)
  pen.filter = 'blur(0.7px) contrast(0.7)'
  pen.drawImage(picture, -picture.width / 2, -picture.height * 0.6)
  const { data } = pen.getImageData(0, 0, width, height)
  let luma = ''
  for (let green = 1; green < data.length; green += 4) luma += String.fromCharCode(data[green])
  return btoa(luma)
}

/** The film that Chromium's fake camera plays in a loop. It is read whenever the camera starts. */
export class FakeCamera {
  private readonly folder = scratchDir()
  private readonly file = join(this.folder, 'camera.y4m')
  readonly flags = [
    '--use-fake-device-for-media-stream',
    '--use-fake-ui-for-media-stream',
    `--use-file-for-fake-video-capture=${this.file}`,
  ]

  /** Holds each picture up for a second. */
  async show(browser: Browser, ...pictures: Buffer[]): Promise<void> {
    const page = await browser.newPage()
    const grey = Buffer.alloc((FRAME.width * FRAME.height) / 2, 128)
    const parts = [
      Buffer.from(`YUV4MPEG2 W${FRAME.width} H${FRAME.height} F2:1 Ip A1:1 C420jpeg\n`),
    ]
    for (const picture of pictures) {
      const luma = await page.evaluate(film, { ...FRAME, png: picture.toString('base64') })
      const frame = [Buffer.from('FRAME\n'), Buffer.from(luma, 'base64'), grey]
      parts.push(...frame, ...frame)
    }
    await page.close()
    writeFileSync(this.file, Buffer.concat(parts))
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true })
  }
}
