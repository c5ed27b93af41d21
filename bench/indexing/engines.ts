// The embedded indexer and Graph Node, each started empty and then driven through the same APIs.
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { zeroAddress } from 'viem'
import { built } from '../../cli/built.ts'
import { deploySubgraph, uploadSubgraph } from '../../cli/deploy/subgraph.ts'
import { rpc } from '../../cli/rpc.ts'
import { writeSubgraphFolder } from '../../cli/subgraph-folder.ts'
import { freePort, type Started, start } from '../process.ts'
import { timed } from '../report.ts'
import type { BenchChain } from './chain.ts'
import { ask } from './rows.ts'

export interface Engine {
  process: Started
  subgraphUrl: string
  adminUrl: string
  ipfsUrl: string
}

const NAME = 'bench'

export async function startEmbedded(chain: BenchChain, folder: string): Promise<Engine> {
  // The command wants a subgraph to start with. This one has no logs, and is removed.
  const idle = { network: 'localhost', contract: zeroAddress, startBlock: 0 }
  const manifest = writeSubgraphFolder(join(folder, 'idle'), idle)
  const flags = ['--rpc', chain.url, '--port', '0', '--data-dir', join(folder, 'index')]
  const running = start(process.execPath, [built('node/turnout.js'), 'index', manifest, ...flags])
  const origin = (label: string): Promise<string> =>
    running.until(() => new RegExp(`${label} +(http://[\\d.:]+)`).exec(running.output())?.[1])
  const adminUrl = await origin('Admin')
  await rpc(adminUrl, 'subgraph_remove', { name: 'subgraph' })
  const subgraphUrl = `${await origin('Subgraph')}/subgraphs/name/${NAME}`
  return { process: running, subgraphUrl, adminUrl, ipfsUrl: await origin('IPFS') }
}

/** `command` starts Graph Node on an empty database. docs/benchmarks.md has an example. */
export async function startGraphNode(
  command: string,
  chain: BenchChain,
  ipfsUrl: string,
): Promise<Engine> {
  const [query, admin] = [await freePort(), await freePort()]
  const env = {
    BENCH_FLAGS: `--ethereum-rpc localhost:${chain.url} --ipfs ${ipfsUrl} --http-port ${query} --admin-port ${admin} --index-node-port ${await freePort()} --metrics-port ${await freePort()}`,
    GRAPH_CACHED_SUBGRAPH_IDS: 'none',
    GRAPH_LOG: 'warn',
    // Blocks nearer the head than this are read one at a time, which would flatter us.
    ETHEREUM_REORG_THRESHOLD: '10',
    ETHEREUM_ANCESTOR_COUNT: '10',
  }
  const running = start(command, [], { shell: true, env })
  const adminUrl = `http://127.0.0.1:${admin}`
  await running.until(() => rpc(adminUrl, 'subgraph_create', { name: NAME }).catch(() => null))
  const subgraphUrl = `http://127.0.0.1:${query}/subgraphs/name/${NAME}`
  return { process: running, subgraphUrl, adminUrl, ipfsUrl }
}

/** It goes on answering, from the blocks that it has. */
export async function pauseIndexing({ subgraphUrl, adminUrl }: Engine): Promise<void> {
  const { _meta } = await ask<{ _meta: object }>(subgraphUrl, '{ _meta { deployment } }')
  await rpc(adminUrl, 'subgraph_pause', _meta)
}

async function indexedBlock({ subgraphUrl }: Engine): Promise<number> {
  type Meta = { _meta: { block: { number: number } } }
  const answer = await ask<Meta>(subgraphUrl, '{ _meta { block { number } } }').catch(() => null)
  return answer?._meta.block.number ?? 0
}

/** Milliseconds from asking for the deployment until the last log can be queried. */
export async function indexCold(
  engine: Engine,
  chain: BenchChain,
  folder: string,
): Promise<number> {
  const source = { network: 'localhost', contract: chain.contract, startBlock: 0 }
  const manifest = writeSubgraphFolder(join(folder, 'subgraph'), source)
  const cid = await uploadSubgraph(manifest, engine.ipfsUrl)
  const last = chain.events.at(-1)?.block ?? 0
  return timed(async () => {
    const start = performance.now()
    await deploySubgraph({ ...engine, kind: 'graph-node', name: NAME }, cid)
    await engine.process.until(async () => {
      const reached = await indexedBlock(engine)
      if (reached >= last) return true
      // These queries share the cores with the indexing, so they are frequent only near its end.
      const remaining =
        ((performance.now() - start) * (last - reached)) / Math.max(reached, last / 2)
      await sleep(remaining / 3)
    })
  })
}
