import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import type { Plugin, Rolldown } from 'vite'
import { FirstPaint } from '../../src/app/FirstPaint.tsx'

// A file of its own, since the policy allows no inline script. A module would run too late.
const BOOT_SCRIPT =
  "if (/^#\\/[^?]/.test(location.hash)) document.documentElement.dataset.deepLink = ''"

/** Each takes what it imports, unless one above it has. Left alone, a page would need thirty files. */
const CHUNKS: Rolldown.CodeSplittingGroup[] = [
  { name: 'first', tags: ['$initial'] },
  { name: 'react', test: /app.mount\.ts$/ },
  { name: 'apollo', test: /graph.clients\.ts$/ },
  { name: 'app', test: /app.start\.tsx$/ },
  { name: 'event', test: /EventRoute\.tsx$/ },
]

/** Links that fetch nothing until `main.ts` takes them out of their template. */
function preloads(id: string, names: string[], bundle: Rolldown.OutputBundle): string {
  const links = Object.values(bundle)
    .filter((file) => file.type === 'chunk' && names.includes(file.name))
    .map(({ fileName }) => `<link rel="modulepreload" crossorigin href="./${fileName}">`)
  if (links.length !== names.length) throw new Error(`The build lacks one of the chunks ${names}.`)
  return `<template id="${id}">${links.join('')}</template>`
}

/** Shows something before the app has loaded. */
export function firstPaint(): Plugin {
  let head: string[] = []
  return {
    name: 'first-paint',
    apply: 'build',
    outputOptions: (options) => ({ ...options, codeSplitting: { groups: CHUNKS } }),
    generateBundle(_, bundle) {
      const boot = this.emitFile({ type: 'asset', name: 'boot.js', source: BOOT_SCRIPT })
      const font = Object.keys(bundle).find((name) => name.includes('inter-latin-wght'))
      head = [
        `<link rel="preload" href="./${font}" as="font" crossorigin />`,
        `<script src="./${this.getFileName(boot)}"></script>`,
        preloads('app-scripts', ['react', 'apollo', 'app', 'rolldown-runtime'], bundle),
        preloads('event-scripts', ['event'], bundle),
      ]
    },
    transformIndexHtml: (html) =>
      html
        .replace('</title>', ['$&', ...head].join('\n    '))
        .replace('<div id="root">', `$&${renderToStaticMarkup(createElement(FirstPaint))}`),
  }
}
