import type { Command } from 'commander'
import { IPFS_DEFAULT_HELP, localIpfsUrl } from '../ipfs-source.ts'
import { parseUrl } from '../options.ts'

interface InspectFlags {
  json: boolean
  ipfs?: string
}

async function inspect(
  place: string,
  { json, ipfs = localIpfsUrl() }: InspectFlags,
): Promise<void> {
  const { describeManifest } = await import('../../indexer/node/describe-manifest.ts')
  console.log(await describeManifest(place, ipfs, json ? 'json' : 'text'))
}

export function register(program: Command): void {
  program
    .command('inspect')
    .description('summarise a source, built or published subgraph manifest')
    .argument('<manifest>', 'its path, its folder or its CID')
    .option('--json', 'print JSON', false)
    .option('--ipfs <url>', `an IPFS gateway or API (${IPFS_DEFAULT_HELP})`, parseUrl)
    .action(inspect)
}
