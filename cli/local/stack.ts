import type { Address } from 'viem'
import type { Indexer } from '../../indexer/node/types.ts'
import { built } from '../built.ts'
import { writeJson } from '../files.ts'
import { onLocalhost, pickPorts } from '../ports.ts'
import { rpc } from '../rpc.ts'
import { writeSubgraphFolder } from '../subgraph-folder.ts'
import { LOCAL_CHAIN_ID } from './anvil.ts'
import { type ServeApp, serveBuiltApp } from './app-server.ts'
import { readBlock } from './blocks.ts'
import { type LocalChain, startChain } from './chain.ts'
import { openDataDir } from './data-dir.ts'
import { startLocalMail } from './mail.ts'
import { localSiteConfig } from './site-config.ts'
import { startSponsor } from './sponsor/index.ts'

const NETWORK = 'localhost'
const SUBGRAPH = 'turnout'

export interface StackOptions {
  dataDir: string
  reset: boolean
  demo: boolean
  examples: boolean
  port?: number
  smtp?: string
  mailFrom?: string
  serveApp?: ServeApp
  report(line: string): void
}

/** The content of `stack.json`. */
export interface StackAddresses {
  version: 1
  appUrl: string
  rpcUrl: string
  chainId: number
  contract: Address
  subgraphUrl: string
  statusUrl: string
  adminUrl: string
  ipfsUrl: string
  bundlerUrl: string
  paymasterUrl: string
  notifyUrl?: string
  /** Left out with `--smtp`. */
  inboxUrl?: string
}

export interface Stack {
  addresses: StackAddresses
  /** The query URLs of the example subgraphs. */
  examples: string[]
  /** Rejects if the chain stops by itself. */
  failure: Promise<never>
  close(): Promise<void>
}

async function catchUp(indexer: Indexer, chain: LocalChain, name: string): Promise<void> {
  const { number } = await readBlock(chain.directUrl, 'latest')
  const indexed = indexer.status(name)?.latestBlock?.number ?? 0
  // A crash can lose a block that was already indexed. A longer chain makes that an ordinary reorg.
  if (indexed > number) await rpc(chain.url, 'anvil_mine', [indexed - number + 1])
  await indexer.waitForBlock(name, indexed > number ? indexed + 1 : number)
}

async function loadExamples(
  indexer: Indexer,
  chain: LocalChain,
  report: StackOptions['report'],
): Promise<string[]> {
  report('Loading the examples…')
  const { exampleNames, seedExample } = await import('../../examples/index.ts')
  const places = { rpcUrl: chain.url, ipfsUrl: indexer.urls.ipfs, builtDir: built('examples') }
  const urls: string[] = []
  for (const name of exampleNames) {
    const { manifest, block } = await seedExample(name, places)
    urls.push((await indexer.deploy(`examples/${name}`, manifest)).queryUrl)
    // Rebuilding an index that calls contracts needs old state, which a restarted chain lacks.
    await indexer.waitForBlock(`examples/${name}`, block).catch(() => {
      report(`The ${name} example could not be indexed. --reset loads it afresh.`)
    })
  }
  return urls
}

async function startParts(
  options: StackOptions,
  onClose: (close: () => unknown) => void,
): Promise<Omit<Stack, 'close'>> {
  const { report, serveApp = serveBuiltApp } = options
  const dataDir = openDataDir(options.dataDir, options.reset)
  onClose(dataDir.release)
  const {
    app: appPort,
    rpc: rpcPort,
    sponsor: sponsorPort,
    notify,
    inbox,
    ...ports
  } = await pickPorts(options.port)
  // The indexer's code loads while anvil starts.
  const [chain, { startIndexer }] = await Promise.all([
    startChain({ dataDir, port: rpcPort, demo: options.demo, report, onClose }),
    import('../../indexer/node/index.ts'),
  ])
  const failure = chain.exited.then(() => {
    throw new Error('The local chain stopped. Start Turnout again: your data is kept.')
  })
  failure.catch(() => {})

  const sponsor = await startSponsor(chain.url, sponsorPort)
  onClose(sponsor.close)

  report('Indexing…')
  const indexer = await startIndexer({
    dataDir: dataDir.path('index'),
    networks: [{ name: NETWORK, rpcUrl: chain.directUrl }],
    ports,
    log: (level, message) => (level === 'warn' || level === 'error') && report(message),
  })
  onClose(() => indexer.close())
  const source = { ...chain.setup, network: NETWORK }
  const manifest = writeSubgraphFolder(dataDir.path('subgraph'), source)
  const { queryUrl } = await indexer.deploy(SUBGRAPH, manifest)
  const examples = options.examples ? await loadExamples(indexer, chain, report) : []
  await Promise.race([catchUp(indexer, chain, SUBGRAPH), failure])

  const mail = await startLocalMail({
    ...options,
    dataDir: dataDir.path('notify'),
    ports: { notify, inbox },
  })
  onClose(mail.close)

  const endpoints = {
    rpcUrl: chain.url,
    subgraphUrl: queryUrl,
    statusUrl: indexer.urls.status,
    adminUrl: indexer.urls.admin,
    ipfsUrl: indexer.urls.ipfs,
    ...sponsor.urls,
    ...mail.urls,
  }
  const config = localSiteConfig(chain.setup, endpoints)
  const app = await serveApp(config, appPort)
  onClose(app.close)
  mail.serve({ config, url: onLocalhost(app.url) })
  const addresses: StackAddresses = {
    version: 1,
    appUrl: app.url,
    chainId: LOCAL_CHAIN_ID,
    contract: chain.setup.contract,
    ...endpoints,
  }
  writeJson(dataDir.path('stack.json'), addresses)
  return { addresses, examples, failure }
}

/** Resolves once everything answers and the index has reached the chain's head. */
export async function startStack(options: StackOptions): Promise<Stack> {
  const closers: (() => unknown)[] = []
  const close = async (): Promise<void> => {
    for (const closer of closers.splice(0).reverse()) await closer()
  }
  try {
    return { ...(await startParts(options, (closer) => closers.push(closer))), close }
  } catch (error) {
    await close()
    throw error
  }
}
