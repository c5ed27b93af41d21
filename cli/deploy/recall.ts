import { existsSync, readFileSync } from 'node:fs'
import { join, relative, resolve, sep } from 'node:path'
import { parse } from 'yaml'
import type { SiteConfig } from '../../src/domain/config.ts'
import { isLoopback } from '../../src/domain/config.ts'
import { isCallableFromSite, isWebUrl, mayHoldKey } from '../urls.ts'
import { flagsOf } from './config-fields.ts'
import {
  type DeployFlags,
  type FlagName,
  flagNames,
  type GivenFlags,
  type RememberedFlags,
  typedAs,
} from './flags.ts'
import { knownChain } from './known-chain.ts'
import { DEFAULT_NAME } from './presets.ts'
import type { DeploymentRecord } from './record.ts'

/** Stored from the deployment's folder, so that it can be moved, or run from elsewhere. */
const FILES = ['keystore', 'logo'] as const
const TARGET: FlagName[] = ['studio', 'graphNode', 'ipfs', 'name']

export interface Earlier {
  record: DeploymentRecord
  /** The site's config.json, which the organiser may have edited since. */
  config: SiteConfig | undefined
}

/** Release 0.1.0 stored no flags, but wrote this one into the manifest. */
function networkOfManifest(out: string): string | undefined {
  const path = join(out, 'subgraph', 'subgraph.yaml')
  return existsSync(path) ? parse(readFileSync(path, 'utf8'))?.dataSources?.[0]?.network : undefined
}

/** The earlier flags about the subgraph that the new ones make void. */
function replacedBy(given: GivenFlags, { record, config }: Earlier): FlagName[] {
  const { studio, graphNode, name = DEFAULT_NAME } = record.flags ?? {}
  const hadNode = !studio && (graphNode !== undefined || record.withheld?.includes('graphNode'))
  const all: FlagName[] = [...TARGET, 'queryUrl']
  if (given.studio) return given.studio === studio ? [] : all
  if (given.graphNode && !hadNode) return all
  if (given.name && given.name !== name) return ['queryUrl']
  // A whole command with only --query-url deploys no subgraph, and nor does a site that reads none.
  const isWhole = given.chain !== undefined && given.queryUrl && !given.graphNode
  const isArriving = record.unapplied?.some((flag) => all.includes(flag))
  return isWhole || (config?.subgraphUrls.length === 0 && !isArriving) ? all : []
}

/** A node that the site has only for want of --site-rpc follows --rpc. */
function followRpc({ rpc }: GivenFlags, { record }: Earlier, urls: string[]): string[] {
  if (!rpc || mayHoldKey(rpc) || !isCallableFromSite(rpc) || urls.includes(rpc)) return urls
  const standard = knownChain(record.chainId)?.rpcUrls.default.http[0]
  const earlier = record.flags?.rpc
  const follows = (url: string): boolean =>
    earlier ? url === earlier : url === standard || (!record.flags && isLoopback(url))
  return [...new Set(urls.map((url) => (follows(url) ? rpc : url)))]
}

/**
 * The flags of this run. One that is given wins over config.json, and that over the record, so an
 * edit of config.json lasts.
 */
export function recallFlags(given: GivenFlags, earlier: Earlier): DeployFlags {
  const { record, config } = earlier
  const flags: RememberedFlags = { ...record.flags }
  if (!record.flags) flags.network = networkOfManifest(given.out)
  for (const name of FILES) flags[name] &&= resolve(given.out, flags[name])
  const dropped = replacedBy(given, earlier)
  for (const name of dropped) delete flags[name]
  const withheld = (record.withheld ?? []).filter((name) => !dropped.includes(name))

  const fromSite = config ? flagsOf(config) : {}
  const hasTarget = TARGET.some((name) => given[name] ?? flags[name] ?? withheld.includes(name))
  if (config && (!hasTarget || flags.queryUrl || withheld.includes('queryUrl'))) {
    fromSite.queryUrl = config.subgraphUrls
  }
  if (config && !config.site?.logo) fromSite.logo = undefined
  for (const name of record.unapplied ?? []) delete fromSite[name]
  Object.assign(flags, fromSite)
  flags.siteRpc &&= followRpc(given, earlier, flags.siteRpc)

  // Without --rpc, the preset's node or the site's will do.
  const lost = withheld.filter((name) => name !== 'rpc' && !(name in given || name in fromSite))
  if (lost.length > 0) {
    throw new Error(
      `Give ${lost.map(typedAs).join(' and ')} again. What may hold a key is not remembered.`,
    )
  }
  const hide = given.hide ? [...new Set([...(flags.hide ?? []), ...given.hide])] : flags.hide
  return { ...flags, ...given, hide, chain: record.chainId }
}

function holdsKey(name: FlagName, value: unknown): boolean {
  if (name === 'paymasterContext') return true
  return (
    !['siteUrl', 'siteName', 'headline'].includes(name) &&
    [value].flat().filter(isWebUrl).some(mayHoldKey)
  )
}

/** What the record keeps of a run's flags. */
export function flagsToRemember(
  flags: DeployFlags,
  given: GivenFlags,
  record: DeploymentRecord,
): Pick<DeploymentRecord, 'flags' | 'withheld' | 'unapplied'> {
  const stored: RememberedFlags = { ...flags }
  for (const name of FILES) stored[name] &&= relative(flags.out, stored[name]).replaceAll(sep, '/')
  const set = flagNames.filter((name) => flags[name] !== undefined)
  const withheld = set.filter((name) => holdsKey(name, flags[name]))
  const kept = set.filter((name) => !withheld.includes(name))
  return {
    flags: Object.fromEntries(kept.map((name) => [name, stored[name]])),
    withheld: withheld.length > 0 ? withheld : undefined,
    unapplied: flagNames.filter((name) => name in given || record.unapplied?.includes(name)),
  }
}
