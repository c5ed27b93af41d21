import { createServer, type RequestListener } from 'node:http'
import compression from '@polka/compression'
import sirv from 'sirv'
import type { SiteConfig } from '../../src/domain/config.ts'
import { built } from '../built.ts'
import { closeServer, listen } from '../ports.ts'

export interface AppServer {
  url: string
  close(): Promise<void>
}

export type ServeApp = (config: SiteConfig, port: number) => Promise<AppServer>

/** Answers `/config.json` itself, and passes every other request on. */
export function withConfig(config: () => unknown, next: RequestListener): RequestListener {
  return (request, response) => {
    if (request.url?.split('?')[0] !== '/config.json') return next(request, response)
    response.writeHead(200, { 'content-type': 'application/json', 'cache-control': 'no-cache' })
    response.end(JSON.stringify(config(), null, 2))
  }
}

export function builtAppFiles(): RequestListener {
  return sirv(built('app'), {
    // Looks at the disk on every request, so that a rebuild shows without a restart.
    dev: true,
    etag: true,
    setHeaders(response, path) {
      const hashed = path.startsWith('/assets/')
      response.setHeader('cache-control', hashed ? 'max-age=31536000, immutable' : 'no-cache')
    },
  })
}

export function compressed(respond: RequestListener): RequestListener {
  const compress = compression()
  return (request, response) => compress(request, response, () => respond(request, response))
}

export const serveBuiltApp: ServeApp = async (config, port) => {
  const server = createServer(compressed(withConfig(() => config, builtAppFiles())))
  return { url: await listen(server, port), close: () => closeServer(server) }
}
