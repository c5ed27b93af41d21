import type { SiteIdentity } from './config.ts'
import type { Hex } from './hex.ts'

export function isListedHost(site: SiteIdentity | undefined, host: Hex): boolean {
  return !site?.hosts?.length || site.hosts.includes(host)
}

/** Whether the site stands behind the event. A co-host does not count, since a stranger can name any. */
export function isListed(site: SiteIdentity | undefined, event: { id: Hex; host: Hex }): boolean {
  return isListedHost(site, event.host) && !site?.hiddenEvents?.includes(event.id)
}

/** The same rule as a subgraph's filter on events. */
export function listedFilter(site: SiteIdentity | undefined): {
  eventOwner_in?: Hex[]
  id_not_in?: Hex[]
} {
  const { hosts, hiddenEvents } = site ?? {}
  return {
    ...(hosts?.length && { eventOwner_in: hosts }),
    ...(hiddenEvents?.length && { id_not_in: hiddenEvents }),
  }
}
