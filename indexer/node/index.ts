import type { RequestListener } from 'node:http'
import { Chain } from './chain.ts'
import { DataDir } from './data-dir.ts'
import { IpfsNode } from './ipfs/node.ts'
import { locateManifest, publishManifest } from './locate-manifest.ts'
import { checkName, Registry } from './registry.ts'
import { createAdminHandler } from './server/admin.ts'
import { listen } from './server/http.ts'
import { createIpfsHandler } from './server/ipfs.ts'
import { serveQueries } from './server/query.ts'
import { createStatusHandler } from './server/status.ts'
import type { Indexer, IndexerOptions, Service } from './types.ts'

type Closer = () => unknown

async function startParts(
  options: IndexerOptions,
  closers: Closer[],
): Promise<Omit<Indexer, 'close'>> {
  const { log = () => {} } = options
  const dataDir = new DataDir(options.dataDir)
  closers.push(() => dataDir.release())
  const chains = new Map(
    options.networks.map((network) => [network.name, new Chain(network, options, log)]),
  )
  const ipfs = new IpfsNode(dataDir.ipfs, options.ipfsGateway)
  const registry = new Registry({ options, dataDir, chains, ipfs, log })
  closers.push(async () => {
    ipfs.close()
    await registry.close()
    for (const { rpc } of chains.values()) rpc.close()
  })
  await registry.resumeAll()

  const serve = async (service: Service, handler: RequestListener): Promise<string> => {
    const { url, close } = await listen(handler, options.ports?.[service])
    closers.push(close)
    return url
  }
  const query = await serve('query', serveQueries(registry, options.maxSkip, log))
  const urls = {
    query,
    admin: await serve('admin', createAdminHandler(registry, query)),
    status: `${await serve('status', createStatusHandler(registry))}/graphql`,
    ipfs: await serve('ipfs', createIpfsHandler(ipfs)),
  }

  return {
    urls,
    async deploy(name, manifest) {
      checkName(name)
      const located = await locateManifest(manifest, (link) => ipfs.cat(link))
      const deployment = located.isPublished
        ? located.origin
        : await publishManifest(located, (bytes) => ipfs.add(bytes))
      await registry.create(name)
      await registry.deploy(name, deployment)
      return { deployment, queryUrl: `${query}/subgraphs/name/${name}` }
    },
    status: (name) => registry.byName(name)?.status(),
    async waitForBlock(name, block) {
      const deployment = registry.byName(name)
      if (!deployment) throw new Error(`No subgraph is deployed as \`${name}\``)
      await deployment.waitForBlock(block)
    },
  }
}

/** Starts the four servers on loopback and resumes the subgraphs that `dataDir` holds. */
export async function startIndexer(options: IndexerOptions): Promise<Indexer> {
  const closers: Closer[] = []
  const close = async (): Promise<void> => {
    for (const closer of closers.splice(0).reverse()) await closer()
  }
  try {
    return { ...(await startParts(options, closers)), close }
  } catch (error) {
    await close()
    throw error
  }
}
