import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { parseConfig, type SiteConfig } from '../../src/domain/config.ts'
import { describeError } from '../errors.ts'
import { jsonText } from '../files.ts'
import { PUBLISHED, writeApp } from '../publish/app-files.tsx'
import { writeBrand } from '../publish/brand.ts'
import { type Logo, parseLogo } from '../publish/logo.ts'
import {
  previewUpdate,
  type SiteChanges,
  type SiteUpdate,
  updateSite,
} from '../publish/site-update.ts'
import { writeRobots } from '../publish/sitemap.ts'
import { type ConfigFile, readConfigFile } from '../site-folder.ts'
import { changedFields, type FieldChange } from './config-fields.ts'

const CONFIG = 'config.json'
/** What `deploy` and `publish` put at the top of a site's folder. */
const OURS =
  /^(\.nojekyll|\.publishing|assets|config\.json|e|events\.ics|icon\.svg|index\.html|logo\.\w+|manifest\.json|published\.json|robots\.txt|sitemap\.xml|snapshot|sw\.js)$/

export interface SiteFolder {
  folder: string
  /** Undefined before the first deployment. */
  existing: ConfigFile | undefined
  /** One that is to be copied into the folder. */
  logo?: Logo
}

export interface SitePlan {
  isNew: boolean
  fields: FieldChange[]
  files: SiteChanges
  /** The organiser's own files and folders. */
  kept: string[]
  publishes: boolean
}

/** A config.json that cannot be read stops the deployment, since writing another would lose it. */
export function readExistingConfig(folder: string, chainId: number): ConfigFile | undefined {
  const path = join(folder, CONFIG)
  if (!existsSync(path)) return undefined
  try {
    const existing = readConfigFile(readFileSync(path))
    if (existing.config.chain.id === chainId) return existing
    throw new Error(`It names chain ${existing.config.chain.id}, but the record ${chainId}.`)
  } catch (cause) {
    throw new Error(`${describeError(cause)} Mend ${path}, or delete it to start afresh.`, {
      cause,
    })
  }
}

export async function readLogoFile(path: string): Promise<Logo> {
  if (statSync(path, { throwIfNoEntry: false })?.isFile())
    return parseLogo(readFileSync(path), path)
  throw new Error(`--logo takes a file, and there is none at ${path}.`)
}

async function prepare(
  update: SiteUpdate,
  site: SiteFolder,
  json: object,
  config: SiteConfig,
): Promise<void> {
  const brand = await writeBrand(update, config.site, site.logo)
  if (changedFields(site.existing?.json, json).length > 0) update.write(CONFIG, jsonText(json))
  writeApp(update, brand)
  if (!update.has(PUBLISHED)) writeRobots(update)
}

/** Pages that are there must follow the app, and a browser's index cannot start without a snapshot. */
function needsPublishing({ folder }: SiteFolder, config: SiteConfig): boolean {
  return Boolean(config.browserIndex) || existsSync(join(folder, PUBLISHED))
}

/** Changes nothing. It finds a fault in the logo or a field before any money is spent. */
export async function planSite(site: SiteFolder, json: Record<string, unknown>): Promise<SitePlan> {
  const { folder, existing } = site
  const unknownYet = { startBlock: 0, subgraphUrls: ['https://not-yet-known.invalid'] }
  const config = parseConfig(JSON.stringify({ ...json, ...unknownYet }))
  return {
    isNew: !existing,
    fields: changedFields(existing?.json, json),
    files: await previewUpdate(folder, (update) => prepare(update, site, json, config)),
    kept: existsSync(folder) ? readdirSync(folder).filter((name) => !OURS.test(name)) : [],
    publishes: needsPublishing(site, config),
  }
}

/** The app with its configuration: all that a static host needs. Other files stay as they are. */
export async function writeSite(
  site: SiteFolder,
  json: Record<string, unknown>,
): Promise<SiteConfig> {
  const config = parseConfig(JSON.stringify(json))
  await updateSite(site.folder, (update) => prepare(update, site, json, config))
  return config
}

export async function publishIfNeeded(
  site: SiteFolder,
  config: SiteConfig,
  rpcUrl: string,
): Promise<void> {
  if (!needsPublishing(site, config)) return
  const { publishSite } = await import('../publish/publish.ts')
  await publishSite(site.folder, config, { rpcUrl }).catch((cause: unknown) => {
    const advice = `Run "turnout publish ${site.folder}"`
    if (config.browserIndex) {
      const state = 'The contract is deployed, but the snapshot is not up to date.'
      throw new Error(`${describeError(cause)}\n${state} ${advice} before you upload.`, { cause })
    }
    // A subgraph that has just been deployed is still indexing.
    console.log(`Note: ${describeError(cause)} The event pages are as they were. ${advice} later.`)
  })
}
