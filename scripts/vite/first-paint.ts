import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import type { Plugin } from 'vite'
import { FirstPaint } from '../../src/app/FirstPaint.tsx'

// A file of its own, since the policy allows no inline script. A module would run too late.
const BOOT_SCRIPT =
  "if (/^#\\/[^?]/.test(location.hash)) document.documentElement.dataset.deepLink = ''"

/** Shows something before the app has loaded. */
export function firstPaint(): Plugin {
  let boot = ''
  let font: string | undefined
  return {
    name: 'first-paint',
    apply: 'build',
    generateBundle(_, bundle) {
      boot = this.getFileName(
        this.emitFile({ type: 'asset', name: 'boot.js', source: BOOT_SCRIPT }),
      )
      font = Object.keys(bundle).find((name) => name.includes('inter-latin-wght'))
    },
    transformIndexHtml: (html) =>
      html
        .replace('</title>', `$&\n    <script src="./${boot}"></script>`)
        .replace(
          '</title>',
          `$&\n    <link rel="preload" href="./${font}" as="font" crossorigin />`,
        )
        .replace('<div id="root">', `$&${renderToStaticMarkup(createElement(FirstPaint))}`),
  }
}
