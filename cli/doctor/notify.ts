import type { SiteConfig } from '../../src/domain/config.ts'
import { serviceLink } from '../../src/domain/email-request.ts'
import type { ServiceStatus } from '../notify/status.ts'
import { isCallableFromSite, shown } from '../urls.ts'
import { type Finding, fail, ok, warn } from './finding.ts'

const MAX_BLOCKS_BEHIND = 500
const SEE_OUTPUT = 'Its output says why.'

async function readStatus(notifyUrl: string): Promise<Partial<ServiceStatus> | undefined> {
  const signal = AbortSignal.timeout(60_000)
  const response = await fetch(serviceLink(notifyUrl, 'status'), { signal }).catch(() => undefined)
  if (!response || response.status >= 500) return undefined
  return { ...((await response.json().catch(() => {})) as object) }
}

/** Nothing for a site without a mail service. */
export async function* checkNotify(config: SiteConfig): AsyncGenerator<Finding> {
  const { notifyUrl, contract, chain, site } = config
  if (!notifyUrl) return
  const service = `The mail service at ${shown(notifyUrl)}`
  if (!isCallableFromSite(notifyUrl)) {
    return yield fail(`Browsers will block ${shown(notifyUrl)}: it is not https.`)
  }
  const status = await readStatus(notifyUrl)
  if (!status) return yield fail(`${service} did not answer. Start it with "turnout notify".`)
  if (status.version !== 1 || !status.notifyUrl || !status.siteUrl) {
    return yield fail(`${shown(notifyUrl)} answers, but not as "turnout notify" does.`)
  }
  if (status.contract !== contract || status.chainId !== chain.id) {
    return yield fail(
      `${service} follows ${status.contract} on chain ${status.chainId}, not this site's contract.`,
    )
  }

  const differ = (one: string, other: string): boolean =>
    serviceLink(one, '') !== serviceLink(other, '')
  const { reachesSmtp, blocksBehind = null } = status
  const findings = [
    differ(status.notifyUrl, notifyUrl) &&
      fail(`${service} takes itself for ${status.notifyUrl}. Restart it on this config.json.`),
    site?.url &&
      differ(status.siteUrl, site.url) &&
      warn(`${service} links to ${status.siteUrl}, not ${site.url}.`),
    !reachesSmtp && fail(`${service} cannot use its SMTP server. ${SEE_OUTPUT}`),
    blocksBehind === null &&
      fail(`${service} cannot read the chain or the subgraph. ${SEE_OUTPUT}`),
    Number(blocksBehind) > MAX_BLOCKS_BEHIND &&
      warn(`${service} reads an index that is ${blocksBehind} blocks behind.`),
  ].filter((finding) => !!finding)
  yield* findings
  if (findings.length === 0)
    yield ok(`${service} reaches its SMTP server, and has ${status.queued} unsent.`)
}
