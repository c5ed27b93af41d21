// biome-ignore-all lint/performance/useDomNodeTextContent: only the text that is shown counts
import { expect } from '@playwright/test'
import { PNG } from 'pngjs'
import decodeQR from 'qr/decode.js'
import type { Driver } from './driver.ts'

/** Runs in the page: the middle of the control with that name, once it is still and uncovered. */
async function locate(name: string) {
  const controls = document.querySelectorAll<HTMLInputElement>('a, button, input, select, summary')
  for (const control of controls) {
    const label = control.ariaLabel ?? (control.labels?.[0] ?? control).innerText
    if (label.trim() !== name || control.disabled || control.ariaDisabled === 'true') continue
    control.scrollIntoView({ block: 'center', behavior: 'instant' })
    const before = control.getBoundingClientRect()
    await new Promise((resolve) => setTimeout(resolve, 100))
    const box = control.getBoundingClientRect()
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2]
    const isStill = box.x === before.x && box.y === before.y
    if (isStill && control.contains(document.elementFromPoint(x, y))) return { x, y }
  }
  return null
}

/** What a person does with a page, in any browser. Each step waits until it can be done. */
export class Tab {
  constructor(
    private readonly driver: Driver,
    private readonly origin: string,
  ) {}

  /** Runs a function in the page. It and its argument travel as text. */
  run<Argument, Result>(work: (argument: Argument) => Result, argument?: Argument) {
    const call = `(${work})(${JSON.stringify(argument)})`
    return this.driver.evaluate(call) as Promise<Awaited<Result>>
  }

  /** Loads the route afresh, as a reload does. */
  async open(route: string): Promise<void> {
    await this.driver.open('about:blank')
    await this.driver.open(`${this.origin}/#${route}`)
  }

  see(text: string): Promise<void> {
    const shown = () => this.run(() => document.body.innerText.replace(/\s+/g, ' '))
    return expect.poll(shown).toContain(text)
  }

  /** Clicks the button, link or field with exactly this name. */
  async press(name: string): Promise<void> {
    await expect(async () => {
      const point = await this.run(locate, name)
      if (!point) throw new Error(`Nothing named "${name}" can be pressed.`)
      await this.driver.click(point.x, point.y)
    }).toPass({ timeout: 60_000 })
  }

  /** Types into the field with this name, and presses Enter. */
  async enter(name: string, text: string): Promise<void> {
    await this.press(name)
    await this.driver.type(`${text}\n`)
  }

  /** Picks an account in the demo toolbar, which stands in for a wallet. */
  async actAs(address: string): Promise<void> {
    const choose = (value: string) => {
      const select = document.querySelector<HTMLSelectElement>('[aria-label="Demo account"]')
      if (!select || select.value === value) return Boolean(select)
      select.value = value
      select.dispatchEvent(new Event('change', { bubbles: true }))
      return false
    }
    await expect.poll(() => this.run(choose, address)).toBe(true)
  }

  /** Presses a button that saves a file, and gives that file in place of the browser's dialog. */
  async save(name: string): Promise<{ name: string; bytes: number[] }> {
    await this.run(() => {
      const { createObjectURL } = URL
      let blob: Blob
      URL.createObjectURL = (content: Blob) => {
        blob = content
        return createObjectURL(content)
      }
      window.saved = new Promise((resolve) => {
        HTMLAnchorElement.prototype.click = async function () {
          resolve({ name: this.download, bytes: [...new Uint8Array(await blob.arrayBuffer())] })
        }
      })
    })
    await this.press(name)
    return this.run(() => window.saved)
  }

  /** Gives a file to the page's file field. */
  upload(file: { name: string; bytes: number[] }): Promise<void> {
    return this.run(({ name, bytes }) => {
      const field = document.querySelector<HTMLInputElement>('input[type=file]')!
      const transfer = new DataTransfer()
      transfer.items.add(new File([new Uint8Array(bytes)], name))
      field.files = transfer.files
      field.dispatchEvent(new Event('change', { bubbles: true }))
    }, file)
  }

  /** Covers the page with a picture, so that `scanScreen` can read a file of any format. */
  showPicture(bytes: number[]): Promise<void> {
    return this.run((content) => {
      const image = new Image()
      image.src = URL.createObjectURL(new Blob([new Uint8Array(content)]))
      image.style.height = '90vh'
      document.body.replaceChildren(image)
    }, bytes)
  }

  /** The QR code that a scanner would read off the screen. */
  async scanScreen(): Promise<string> {
    let text = ''
    await expect(async () => {
      text = decodeQR(PNG.sync.read(Buffer.from(await this.driver.screenshot())))
    }).toPass({ timeout: 60_000 })
    return text
  }
}
