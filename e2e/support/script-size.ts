import { gzipSync } from 'node:zlib'
import type { Page } from '@playwright/test'

/** Gives a function for the gzipped bytes of the scripts that the page asks for from now on. */
export function watchScriptSize(page: Page): () => Promise<number> {
  const urls = new Set<string>()
  page.on('request', (request) => {
    if (request.resourceType() === 'script') urls.add(request.url())
  })
  return async () => {
    // Fetched again, since the browser forgets a worker's script when the worker ends.
    const bodies = await Promise.all([...urls].map(async (url) => (await fetch(url)).arrayBuffer()))
    return bodies.reduce((sum, body) => sum + gzipSync(body).length, 0)
  }
}
