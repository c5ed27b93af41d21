import type { Parts } from './parts.ts'

/** Anyone can ask, so the SMTP server and the subgraph are asked no more often than this. */
const KEEP_MS = 30_000

/** The answer of `/status`. It is public, so the reason for a fault is only in the service's output. */
export interface ServiceStatus {
  version: 1
  chainId: number
  contract: string
  siteUrl: string
  notifyUrl: string
  reachesSmtp: boolean
  /** How far the index is behind the node. Null if either does not answer. */
  blocksBehind: number | null
  queued: number
}

async function check({ site, smtp, reader, outbox, warn }: Parts): Promise<ServiceStatus> {
  const [login, lag] = await Promise.allSettled([
    smtp.verify(),
    Promise.all([reader.now(), reader.head(), reader.hasSecondContract()]),
  ])
  if (login.status === 'rejected') warn('The SMTP server cannot be used', login.reason)
  if (lag.status === 'rejected') warn('The chain cannot be read', lag.reason)
  return {
    version: 1,
    chainId: site.config.chain.id,
    contract: site.config.contract,
    siteUrl: site.url,
    notifyUrl: site.notifyUrl,
    reachesSmtp: login.status === 'fulfilled',
    blocksBehind:
      lag.status === 'fulfilled' ? Math.max(0, lag.value[0].block - lag.value[1].number) : null,
    queued: outbox.size(),
  }
}

export function statusReader(parts: Parts): () => Promise<ServiceStatus> {
  let last: { at: number; status: Promise<ServiceStatus> } | undefined
  return () => {
    if (!last || Date.now() - last.at > KEEP_MS) last = { at: Date.now(), status: check(parts) }
    return last.status
  }
}
