import { createServer, type RequestListener, type Server } from 'node:http'
import { extname } from 'node:path'
import sirv from 'sirv'
import { built } from '../../cli/built.ts'
import { withConfig } from '../../cli/local/app-server.ts'
import { closeServer, listen, onLocalhost } from '../../cli/ports.ts'
import type { SiteConfig } from '../../src/domain/config.ts'

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
}

/** The built app on an origin of its own, so that no test sees another's storage or worker. */
export class Site {
  url = ''
  /** Set before the first `resume`. Passkeys need `localhost`. */
  isOnLocalhost = false
  private readonly replaced = new Map<string, string | Uint8Array | null>()
  private readonly server: Server

  constructor(
    public config: SiteConfig,
    // The browser must ask for each file again, or its cache would do the offline copy's work.
    files: RequestListener = sirv(built('app'), { dev: true, etag: true }),
  ) {
    const respond = withConfig(() => this.config, files)
    this.server = createServer((request, response) => {
      const path = new URL(request.url ?? '/', this.url).pathname.replace(/\/$/, '/index.html')
      const body = this.replaced.get(path)
      if (body === undefined) return respond(request, response)
      const type = TYPES[extname(path)] ?? 'application/octet-stream'
      response.writeHead(body === null ? 404 : 200, { 'content-type': type }).end(body ?? '')
    })
  }

  /** Overrides top-level fields of `config.json`, from the next page load. */
  configure(overrides: Partial<SiteConfig>): void {
    this.config = { ...this.config, ...overrides }
  }

  /** Makes this the site's only RPC node, from the next page load. */
  useNode(url: string): void {
    this.configure({ chain: { ...this.config.chain, rpcUrls: [url] } })
  }

  /** Replaces one file. Null makes it missing. */
  serve(path: string, body: string | Uint8Array | null): void {
    this.replaced.set(path.replace(/^\/?/, '/'), body)
  }

  /** Starts the server, on the port it had before if it ran before. */
  async resume(): Promise<void> {
    const url = await listen(this.server, this.url ? Number(new URL(this.url).port) : 0)
    this.url = this.isOnLocalhost ? onLocalhost(url) : url
  }

  stop(): Promise<void> {
    return closeServer(this.server)
  }
}
