import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parseConfig, type SiteConfig } from '../src/domain/config.ts'
import { decodeText } from './files.ts'

export interface ConfigFile {
  config: SiteConfig
  /** As it is written, with the fields that this release does not know. */
  json: Record<string, unknown>
}

export function readConfigFile(bytes: Uint8Array): ConfigFile {
  const text = decodeText(bytes, 'config.json')
  return { config: parseConfig(text), json: JSON.parse(text) }
}

/** Takes a site's folder, the deployment folder around that, or its `config.json`. */
export function openSiteFolder(site: string): ConfigFile & { folder: string } {
  const candidates = [join(site, 'config.json'), join(site, 'site', 'config.json')]
  const path = [...candidates, ...(/\.json$/i.test(site) ? [site] : [])].find(existsSync)
  if (!path) throw new Error(`There is no config.json at ${site}. Give a site's folder.`)
  return { folder: dirname(path), ...readConfigFile(readFileSync(path)) }
}
