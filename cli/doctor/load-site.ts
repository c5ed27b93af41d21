import { join } from 'node:path'
import { type DeploymentRecord, readRecord } from '../deploy/record.ts'
import { type ConfigFile, openSiteFolder, readConfigFile } from '../site-folder.ts'
import { filesAtUrl, filesInFolder, type SiteFiles } from '../snapshot/published.ts'

export interface LoadedSite extends ConfigFile {
  files: SiteFiles
  /** What `turnout deploy` wrote beside the site's folder, if it is there. */
  record?: DeploymentRecord
  /** Where a downloaded site is served from, after any redirect. */
  origin?: string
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
  const file = readConfigFile(new Uint8Array(await response.arrayBuffer()))
  return {
    ...file,
    files: filesAtUrl(new URL('.', response.url).href),
    origin: new URL(response.url).origin,
  }
}

/** Takes a site's URL, its folder, the deployment folder around that, or its `config.json`. */
export async function loadSite(site: string): Promise<LoadedSite> {
  if (/^https?:\/\//i.test(site)) return download(site)
  const { folder, ...file } = openSiteFolder(site)
  return { ...file, files: filesInFolder(folder), record: readRecord(join(folder, '..')) }
}
