// `turnout notify`: the service on its own, for a deployed site.
import { once } from 'node:events'
import { mkdirSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join, resolve } from 'node:path'
import type { SiteConfig } from '../../src/domain/config.ts'
import { loadSite } from '../doctor/load-site.ts'
import { describeError } from '../errors.ts'
import { lock } from '../lock.ts'
import { closeServer } from '../ports.ts'
import { writeSubgraphFolder } from '../subgraph-folder.ts'
import { startService } from './service.ts'
import { type MailSite, siteName } from './site.ts'

const RELOAD_EVERY_MS = 60_000
const NETWORK = 'site'

export interface NotifyFlags {
  smtp: string
  mailFrom?: string
  siteUrl?: string
  dataDir: string
  port: number
  bind: string
  behindProxy: boolean
  reorgWait: number
}

async function openSite(source: string, siteUrl?: string): Promise<MailSite> {
  const { config, origin } = await loadSite(source)
  const url = siteUrl ?? config.site?.url ?? (origin && source.replace(/[^/]*\.json$/, ''))
  const { notifyUrl } = config
  if (!notifyUrl) {
    throw new Error('The site does not name this service. Deploy it again with --notify URL.')
  }
  if (!url) throw new Error('config.json does not say where the site is. Give --site-url.')
  return { config, url, notifyUrl }
}

async function startOwnIndex(
  { chain, contract, startBlock }: SiteConfig,
  dir: string,
  onClose: (close: () => unknown) => void,
): Promise<string> {
  const { startIndexer } = await import('../../indexer/node/index.ts')
  const indexer = await startIndexer({
    dataDir: join(dir, 'index'),
    networks: chain.rpcUrls.slice(0, 1).map((rpcUrl) => ({ name: NETWORK, rpcUrl })),
    log: (level, message) => (level === 'warn' || level === 'error') && console.error(message),
  })
  onClose(indexer.close)
  const source = { network: NETWORK, contract, startBlock }
  return (await indexer.deploy('turnout', writeSubgraphFolder(join(dir, 'subgraph'), source)))
    .queryUrl
}

async function start(
  source: string,
  flags: NotifyFlags,
  onClose: (close: () => unknown) => void,
): Promise<void> {
  const site = await openSite(source, flags.siteUrl)
  const dataDir = resolve(flags.dataDir)
  mkdirSync(dataDir, { recursive: true, mode: 0o700 })
  onClose(lock(join(dataDir, 'notify.lock'), `A mail service is already running on ${dataDir}.`))
  const { subgraphUrls } = site.config
  const service = startService({
    site,
    subgraphUrls:
      subgraphUrls.length > 0 ? subgraphUrls : [await startOwnIndex(site.config, dataDir, onClose)],
    dataDir,
    smtpUrl: flags.smtp,
    from: flags.mailFrom,
    reorgWaitMs: flags.reorgWait * 1000,
    behindProxy: flags.behindProxy,
    report: console.error,
  })
  onClose(service.close)

  const server = createServer(service.respond)
  await once(server.listen(flags.port, flags.bind), 'listening')
  onClose(() => closeServer(server))
  // So that hiding an event, or taking a host off the list, stops its mail without a restart.
  const reloading = setInterval(async () => {
    try {
      site.config.site = (await loadSite(source)).config.site
    } catch (error) {
      console.error(`The site's settings stay as they were: ${describeError(error)}`)
    }
  }, RELOAD_EVERY_MS)
  onClose(() => clearInterval(reloading))

  const { port } = server.address() as AddressInfo
  console.log(`Mailing for ${siteName(site)} at ${site.url}. Addresses are kept in ${dataDir}.
Listening on ${flags.bind}:${port}, which guests must reach as ${site.notifyUrl}`)
  service.check()
}

export async function runNotify(
  source: string,
  flags: NotifyFlags,
  stopped: Promise<void>,
): Promise<void> {
  const closers: (() => unknown)[] = []
  try {
    await Promise.race([stopped, start(source, flags, (closer) => closers.push(closer))])
    await stopped
  } finally {
    for (const closer of closers.reverse()) await closer()
  }
}
