import { realpathSync, statSync } from 'node:fs'
import type { Command } from 'commander'
import { built } from '../built.ts'
import { parseSiteUrl, parseUrl } from '../options.ts'
import { openSiteFolder } from '../site-folder.ts'
import { isWebUrl } from '../urls.ts'

interface PublishFlags {
  siteUrl?: string
  rpc?: string
  from?: string
}

async function publish(site: string, { siteUrl, rpc, from }: PublishFlags): Promise<void> {
  if (isWebUrl(site) || statSync(site, { throwIfNoEntry: false })?.isFile()) {
    throw new Error("Give the site's folder, not its URL or a file in it.")
  }
  const { publishSite } = await import('../publish/publish.ts')
  const { folder, config } = openSiteFolder(site)
  if (realpathSync(folder) === realpathSync(built('app'))) {
    throw new Error(
      `${folder} is the build that sites are made from. Put config.json in another folder.`,
    )
  }
  const settings = { ...config.site, url: siteUrl ?? config.site?.url }
  await publishSite(folder, { ...config, site: settings }, { rpcUrl: rpc, from })
}

export function register(program: Command): void {
  program
    .command('publish')
    .description("bring a site's folder up to date: event pages, calendar feed and snapshot")
    .argument('[site]', "the site's folder", 'deployment/site')
    .option('--site-url <url>', 'where the folder is served (default: site.url)', parseSiteUrl)
    .option('--rpc <url>', "the node to read from (default: the site's)", parseUrl)
    .option('--from <url>', 'a live site whose snapshot to carry on from', parseUrl)
    .action(publish)
}
