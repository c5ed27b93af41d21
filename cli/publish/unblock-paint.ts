import { readFileSync } from 'node:fs'
import { built } from '../built.ts'
import { addStyle, allowInline, replacePart } from './html.ts'
import { usedCss } from './used-css.ts'

const STYLESHEET = /<link rel="stylesheet"[^>]* href="\.\/([^"]+)"[^>]*>/
const BOOT_SCRIPT = /<script src="\.\/([^"]+)"><\/script>/

let cssFor: ((html: string) => string) | undefined

const readBuilt = (path: string): string => readFileSync(built('app', path), 'utf8')

/** Changes a finished page so that it paints with no other request, a round trip sooner. */
export function unblockPaint(page: string): string {
  const [link = '', cssPath = ''] = STYLESHEET.exec(page) ?? []
  // At the end, the whole stylesheet holds back the scripts but not the paint.
  let html = replacePart(page, STYLESHEET, () => '')
  html = replacePart(html, /<\/body>/, (end) => `  ${link}\n  ${end}`)
  cssFor ??= usedCss(readBuilt(cssPath))
  html = addStyle(html, cssFor(html))

  const boot = readBuilt(BOOT_SCRIPT.exec(html)?.[1] ?? 'the boot script')
  return replacePart(
    allowInline(html, 'script', boot),
    BOOT_SCRIPT,
    () => `<script>${boot}</script>`,
  )
}
