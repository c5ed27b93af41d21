import { fileURLToPath } from 'node:url'
import tailwindcss from '@tailwindcss/vite'
import { tanstackRouter } from '@tanstack/router-plugin/vite'
import react from '@vitejs/plugin-react'
import { defaultClientConditions, defineConfig, type Plugin } from 'vite'
import { firstPaint } from './scripts/vite/first-paint.ts'
import { withoutSqliteWorkers } from './scripts/vite/index-worker.ts'
import { serviceWorker } from './scripts/vite/service-worker.ts'
import { smallGraphql } from './scripts/vite/small-graphql.ts'
import { splitDocuments } from './scripts/vite/split-documents.ts'

const policy = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' https: data: blob:",
  "media-src 'self' blob:",
  "worker-src 'self'",
  "manifest-src 'self'",
  "connect-src 'self' https: http://127.0.0.1:* http://localhost:*",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ')

/** A meta tag, since static hosts set no headers. Built pages only: hot reload needs inline scripts. */
function contentSecurityPolicy(): Plugin {
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: (html) =>
      html.replace(
        /<meta charset[^>]*>/,
        `$&\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`,
      ),
  }
}

export default defineConfig({
  base: './',
  cacheDir: '.cache/vite',
  resolve: {
    alias: { '@': fileURLToPath(new URL('src', import.meta.url)) },
    // Otherwise rxjs comes compiled for ES5, which is larger.
    conditions: ['es2015', ...defaultClientConditions],
  },
  define: { 'globalThis.__DEV__': 'false' },
  plugins: [
    tanstackRouter({ target: 'react', autoCodeSplitting: true }),
    react(),
    tailwindcss(),
    contentSecurityPolicy(),
    smallGraphql(),
    splitDocuments(),
    firstPaint(),
    serviceWorker(),
  ],
  worker: { plugins: () => [withoutSqliteWorkers()] },
  build: {
    outDir: 'dist/app',
    assetsInlineLimit: 0,
    // A browser that cannot preload a module only fetches it later.
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    // A browser test holds the real budget, in gzipped bytes.
    chunkSizeWarningLimit: 600,
    rolldownOptions: {
      // viem mentions it in code for Node that the app never reaches.
      external: ['node:worker_threads'],
    },
  },
})
