import { existsSync } from 'node:fs'
import { createServer, type RequestListener } from 'node:http'
import { describeError } from '../errors.ts'
import type { Service } from '../notify/service.ts'
import type { MailSite } from '../notify/site.ts'
import { closeServer, listen } from '../ports.ts'
import type { Inbox } from './inbox.ts'

/** The local chain reorganises only when a test tells it to. */
const REORG_WAIT_MS = 1000

export interface LocalMailOptions {
  dataDir: string
  ports: { notify: number; inbox: number }
  /** Takes the place of the inbox. */
  smtp?: string
  mailFrom?: string
  report(line: string): void
}

export interface LocalMail {
  urls: { notifyUrl: string; inboxUrl?: string }
  /** The service needs the site, whose configuration needs these URLs first. */
  serve(site: Omit<MailSite, 'notifyUrl'>): void
  close(): Promise<void>
}

/** Two open ports, and nothing else until one is used or an earlier run has left subscribers. */
export async function startLocalMail(options: LocalMailOptions): Promise<LocalMail> {
  const { dataDir, ports, smtp, report } = options
  let inbox: Promise<Inbox> | undefined
  let service: Promise<Service> | undefined
  let giveSite: LocalMail['serve'] = () => {}
  const site = new Promise<Omit<MailSite, 'notifyUrl'>>((resolve) => {
    giveSite = resolve
  })

  function loadInbox(): Promise<Inbox> {
    inbox ??= import('./inbox.ts').then(({ startInbox }) => startInbox(inboxServer))
    return inbox
  }

  function loadService(): Promise<Service> {
    service ??= Promise.all([import('../notify/service.ts'), site]).then(
      async ([{ startService }, { config, url }]) =>
        startService({
          site: { config, url, notifyUrl },
          subgraphUrls: config.subgraphUrls,
          dataDir,
          smtpUrl: smtp ?? (await loadInbox()).smtpUrl,
          from: options.mailFrom,
          reorgWaitMs: REORG_WAIT_MS,
          report,
        }),
    )
    return service
  }

  const reportFailure = (error: unknown): void => report(`Email is off: ${describeError(error)}`)
  const onDemand =
    (load: () => Promise<{ respond: RequestListener }>): RequestListener =>
    (request, response) =>
      load().then(
        ({ respond }) => respond(request, response),
        (error: unknown) => {
          reportFailure(error)
          response.writeHead(503).end()
        },
      )
  const notifyServer = createServer(onDemand(loadService))
  const inboxServer = createServer(onDemand(loadInbox))
  const notifyUrl = await listen(notifyServer, ports.notify)
  const inboxUrl = smtp ? undefined : await listen(inboxServer, ports.inbox)

  return {
    urls: { notifyUrl, inboxUrl },
    serve(ready) {
      giveSite(ready)
      if (existsSync(dataDir)) loadService().catch(reportFailure)
    },
    async close() {
      // A service that still waits for the site has nothing to close.
      await closeServer(notifyServer)
      for (const part of [service, inbox])
        await (await Promise.race([part, null]).catch(() => null))?.close()
      await closeServer(inboxServer)
    },
  }
}
