import { describeError } from '../errors.ts'
import { openDatabase } from './database.ts'
import { Outbox } from './outbox.ts'
import { Reader } from './reader.ts'
import type { MailSite } from './site.ts'
import { openSmtp, type Smtp } from './smtp.ts'
import { Subscriptions } from './subscriptions.ts'

const REPEAT_WARNING_MS = 60_000

export interface PartsOptions {
  site: MailSite
  subgraphUrls: string[]
  /** The caller must hold its lock: two services would send everything twice. */
  dataDir: string
  smtpUrl: string
  /** The sender's address. */
  from?: string
  report(line: string): void
}

/** What the follower, the sender and the web server share. */
export interface Parts {
  site: MailSite
  reader: Reader
  subscriptions: Subscriptions
  outbox: Outbox
  smtp: Smtp
  warn(what: string, error: unknown): void
  close(): void
}

function defaultSender({ url }: MailSite): string {
  const { hostname } = new URL(url)
  return `updates@${/^[\d.]+$|:/.test(hostname) ? 'localhost' : hostname.replace(/^www\./, '')}`
}

/** An SMTP server's answers quote the recipient, and logs outlive an erased address. */
function warner(report: PartsOptions['report']): Parts['warn'] {
  const lastSaid = new Map<string, number>()
  return (what, error) => {
    if (Date.now() - (lastSaid.get(what) ?? 0) < REPEAT_WARNING_MS) return
    lastSaid.set(what, Date.now())
    report(`${what}: ${describeError(error).replace(/\S+@\S+/g, '…')}`)
  }
}

export function openParts(options: PartsOptions): Parts {
  const { site } = options
  const { contract, chain } = site.config
  const db = openDatabase(options.dataDir, `${contract} on chain ${chain.id}`)
  const smtp = openSmtp(options.smtpUrl, options.from ?? defaultSender(site))
  return {
    site,
    reader: new Reader(site, options.subgraphUrls),
    subscriptions: new Subscriptions(db),
    outbox: new Outbox(db),
    smtp,
    warn: warner(options.report),
    close() {
      smtp.close()
      db.close()
    },
  }
}
