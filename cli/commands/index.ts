import { existsSync } from 'node:fs'
import { type Command, InvalidArgumentError } from 'commander'
import type { Log } from '../../indexer/core/types.ts'
import { ANY_NETWORK, type Indexer, type IndexerOptions } from '../../indexer/node/types.ts'
import { IPFS_DEFAULT_HELP, localIpfsUrl } from '../ipfs-source.ts'
import { parsePort, parseUrl } from '../options.ts'
import { pickPorts } from '../ports.ts'
import { untilStopped } from '../shutdown.ts'

interface IndexFlags {
  rpc: string
  name: string
  dataDir: string
  verbose: boolean
  ipfs?: string
  port?: number
  rpcTimeout?: number
  handlerTimeout?: number
}

const PROGRESS_EVERY_MS = 5000

function parseSeconds(text: string): number {
  if (/^\d{1,5}(\.\d+)?$/.test(text.trim()) && Number(text) > 0)
    return Math.ceil(Number(text) * 1000)
  throw new InvalidArgumentError('It must be a number of seconds, above 0.')
}

async function optionsOf(manifest: string, flags: IndexFlags): Promise<IndexerOptions> {
  const ipfsGateway = flags.ipfs ?? (existsSync(manifest) ? undefined : localIpfsUrl())
  const { query, admin, status, ipfs } = await pickPorts(flags.port)
  // If it took the port of the server that it asks for files, it would ask itself.
  const isGatewayPort = ipfsGateway !== undefined && new URL(ipfsGateway).port === `${ipfs}`
  const log: Log = (level, message) => {
    if (level === 'warn' || level === 'error') console.error(message)
    else if (level === 'info' || flags.verbose) console.log(message)
  }
  return {
    dataDir: flags.dataDir,
    networks: [{ name: ANY_NETWORK, rpcUrl: flags.rpc }],
    ports: { query: flags.port ?? query, admin, status, ipfs: isGatewayPort ? 0 : ipfs },
    ipfsGateway,
    rpcTimeoutMs: flags.rpcTimeout,
    handlerTimeoutMs: flags.handlerTimeout,
    log,
  }
}

function printProgress(indexer: Indexer, name: string): void {
  const status = indexer.status(name)
  if (!status?.chainHeadBlock || status.synced || status.fatalError) return
  const head = status.chainHeadBlock.number
  console.log(
    `Indexed up to block ${status.latestBlock?.number ?? status.earliestBlock} of ${head}.`,
  )
}

async function start(manifest: string, flags: IndexFlags): Promise<Indexer> {
  const { checkNode } = await import('../../indexer/node/check-node.ts')
  const { startIndexer } = await import('../../indexer/node/index.ts')
  await checkNode({ url: flags.rpc, timeoutMs: flags.rpcTimeout })
  const indexer = await startIndexer(await optionsOf(manifest, flags))
  try {
    const { deployment, queryUrl } = await indexer.deploy(flags.name, manifest)
    const { status, admin, ipfs } = indexer.urls
    console.log(`Indexing ${deployment}. Ctrl-C stops it, and the index is kept in ${flags.dataDir}.
  Subgraph  ${queryUrl}
  Status    ${status}
  Admin     ${admin}
  IPFS      ${ipfs}`)
    return indexer
  } catch (error) {
    await indexer.close()
    throw error
  }
}

async function index(manifest: string, flags: IndexFlags): Promise<void> {
  const stopped = untilStopped()
  const indexer = await Promise.race([stopped, start(manifest, flags)])
  if (!indexer) return
  const timer = setInterval(() => printProgress(indexer, flags.name), PROGRESS_EVERY_MS)
  await stopped
  clearInterval(timer)
  await indexer.close()
}

export function register(program: Command): void {
  program
    .command('index')
    .description("index any built subgraph and serve it with Graph Node's APIs")
    .argument('<manifest>', 'the path or folder of a built manifest, or the CID of a published one')
    .requiredOption('--rpc <url>', "the chain's JSON-RPC endpoint", parseUrl)
    .option('--name <name>', 'the name in the query URL', 'subgraph')
    .option('--data-dir <dir>', 'the index, kept across restarts', '.turnout-index')
    .option('--ipfs <url>', `an IPFS gateway or API to read from (${IPFS_DEFAULT_HELP})`, parseUrl)
    .option('--port <n>', 'the query port (default: 8000); 0 moves all to free ports', parsePort)
    .option('--rpc-timeout <seconds>', 'when to give up on a request (default: 10)', parseSeconds)
    .option('--handler-timeout <seconds>', 'when to cut off a handler (default: 20)', parseSeconds)
    .option('--verbose', "also print the mappings' debug messages", false)
    .action(index)
}
