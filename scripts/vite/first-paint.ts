import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import type { Plugin, Rolldown } from 'vite'
import { FirstPaint } from '../../src/app/FirstPaint.tsx'

const EVENT_ROUTE = 'routes/events.$id.index.tsx'

/** The event page's scripts, but for those that every page loads. */
function eventPageFiles(bundle: Rolldown.OutputBundle): string[] {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk')
  const files = new Set(chunks.filter((chunk) => chunk.facadeModuleId?.includes(EVENT_ROUTE)))
  if (files.size === 0) throw new Error(`The build has no chunk for ${EVENT_ROUTE}.`)
  for (const { imports } of files) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) files.add(chunk)
  }
  return [...files].filter(({ isEntry }) => !isEntry).map(({ fileName }) => fileName)
}

// A file of its own, since the policy allows no inline script.
const bootScript = (eventPage: string[]): string => `
const [route] = location.hash.slice(2).split('?')
if (route) document.documentElement.dataset.deepLink = ''
if (/^events\\/\\w+\\/?$/.test(route)) {
  for (const href of ${JSON.stringify(eventPage)}) {
    const link = { rel: 'modulepreload', crossOrigin: '', fetchPriority: 'low', href }
    document.head.append(Object.assign(document.createElement('link'), link))
  }
}
`

/** Shows something before the app has loaded, and fetches a linked event's page alongside it. */
export function firstPaint(): Plugin {
  let boot = ''
  let font: string | undefined
  return {
    name: 'first-paint',
    apply: 'build',
    generateBundle(_, bundle) {
      const source = `{${bootScript(eventPageFiles(bundle))}}`
      boot = this.getFileName(this.emitFile({ type: 'asset', name: 'boot.js', source }))
      font = Object.keys(bundle).find((name) => name.includes('inter-latin-wght'))
    },
    transformIndexHtml: (html) =>
      html
        .replace('</title>', `$&\n    <script src="./${boot}"></script>`)
        .replace(
          '</title>',
          `$&\n    <link rel="preload" href="./${font}" as="font" crossorigin />`,
        )
        .replace('<script type="module"', '$& fetchpriority="low"')
        .replace('<div id="root">', `$&${renderToStaticMarkup(createElement(FirstPaint))}`),
  }
}
