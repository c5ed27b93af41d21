import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parseConfig, type SiteConfig } from '../../src/domain/config.ts'
import { type DeploymentRecord, readRecord } from '../deploy/record.ts'
import { decodeText } from '../files.ts'

export interface LoadedSite {
  config: SiteConfig
  /** What `turnout deploy` wrote beside the site's folder, if it is there. */
  record?: DeploymentRecord
  /** Where a downloaded site is served from, after any redirect. */
  origin?: string
}

function readConfig(bytes: Uint8Array): SiteConfig {
  return parseConfig(decodeText(bytes, 'config.json'))
}

async function download(site: string): Promise<LoadedSite> {
  const url = new URL(site)
  if (!url.pathname.endsWith('.json')) {
    url.pathname = url.pathname.replace(/\/*(index\.html)?$/, '/config.json')
  }
  url.hash = ''
  const response = await fetch(url, { signal: AbortSignal.timeout(30_000) }).catch((cause) => {
    throw new Error(`${url.origin} did not answer.`, { cause })
  })
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`)
  const config = readConfig(new Uint8Array(await response.arrayBuffer()))
  return { config, origin: new URL(response.url).origin }
}

/** Takes a site's URL, its folder, the deployment folder around that, or its `config.json`. */
export async function loadSite(site: string): Promise<LoadedSite> {
  if (/^https?:\/\//i.test(site)) return download(site)
  const candidates = [join(site, 'config.json'), join(site, 'site', 'config.json')]
  const path = [...candidates, ...(/\.json$/i.test(site) ? [site] : [])].find(existsSync)
  if (!path) throw new Error(`There is no config.json at ${site}. Give a site's folder or URL.`)
  return {
    config: readConfig(readFileSync(path)),
    record: readRecord(join(dirname(path), '..')),
  }
}
