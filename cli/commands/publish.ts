import type { Command } from 'commander'
import { parseSiteUrl, parseUrl } from '../options.ts'
import { openSiteFolder } from '../site-folder.ts'

interface PublishFlags {
  siteUrl?: string
  rpc?: string
  from?: string
}

async function publish(site: string, { siteUrl, rpc, from }: PublishFlags): Promise<void> {
  if (/^https?:\/\//i.test(site)) throw new Error("Give the site's folder, not its URL.")
  const { publishSite } = await import('../publish/publish.ts')
  const { folder, config } = openSiteFolder(site)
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
