import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import type { BenchOptions } from '../options.ts'
import { median, repeat, report, type Target, timed } from '../report.ts'
import { type BenchChain, type BenchEvent, startBenchChain } from './chain.ts'
import { type Engine, indexCold, pauseIndexing, startEmbedded, startGraphNode } from './engines.ts'
import { fetchEverything } from './fetch.ts'
import { indexWithPonder } from './ponder.ts'
import { type Latencies, timeQueries } from './queries.ts'
import { digestSubgraph } from './rows.ts'

interface Indexed {
  /** Still serving. */
  engine: Engine
  ms: number
}

/** Times that were taken one after another, so that the machine's speed is much the same for each. */
interface Round {
  fetch: number
  ours: number
  ponder: number
}

interface Measured {
  ms: number
  /** The embedded indexer, then Graph Node if it ran. Both are still serving. */
  engines: Engine[]
  events: BenchEvent[]
}

function requireSameRows(peer: string, theirs: string, ours: string): void {
  if (theirs !== ours) throw new Error(`${peer} has other rows than the embedded indexer.`)
}

async function indexAnew(
  chain: BenchChain,
  scratch: string,
  startEngine: (folder: string) => Promise<Engine>,
): Promise<Indexed> {
  const folder = mkdtempSync(join(scratch, 'engine-'))
  const engine = await startEngine(folder)
  return { engine, ms: await indexCold(engine, chain, folder) }
}

async function measureAt(
  chain: BenchChain,
  options: BenchOptions,
  isSmall: boolean,
): Promise<Measured> {
  const { logs, runs, peers, graphNode, scratch } = options
  console.log(`\nIndexing ${logs.toLocaleString('en-US')} logs`)
  await chain.growTo(logs)
  const ponderFolder = join(scratch, 'ponder')
  // The first run fills Ponder's cache.
  if (peers) await indexWithPonder(chain, ponderFolder)
  let ours!: Indexed
  let rows = ''
  let memory = 0
  const rounds = await repeat(runs, async (): Promise<Round> => {
    await ours?.engine.process.stop()
    const fetch = await timed(() => fetchEverything(chain))
    ours = await indexAnew(chain, scratch, (folder) => startEmbedded(chain, folder))
    memory = Math.max(memory, ours.engine.process.peakMemory())
    const ponder = peers ? await indexWithPonder(chain, ponderFolder) : undefined
    rows = await digestSubgraph(ours.engine.subgraphUrl)
    if (ponder) requireSameRows('Ponder', ponder.rows, rows)
    return { fetch, ours: ours.ms, ponder: ponder?.ms ?? Number.NaN }
  })
  const typical = (pick: (round: Round) => number): number => median(rounds.map(pick))
  const ms = typical(({ ours }) => ours)
  const target = (bound: Target): Target | undefined => (isSmall ? bound : undefined)
  report('Fetching the logs and blocks', typical(({ fetch }) => fetch) / 1000, 's')
  report('Embedded indexer', ms / 1000, 's')
  report('Its peak memory', memory, 'MB', { atMost: 500 })
  report(
    'Ours over fetching',
    typical(({ ours, fetch }) => ours / fetch),
    '×',
    target({ atMost: 4 }),
  )
  if (peers) {
    report('Ponder, warm RPC cache', typical(({ ponder }) => ponder) / 1000, 's')
    report(
      'Ponder over ours',
      typical(({ ours, ponder }) => ponder / ours),
      '×',
      { atLeast: 5 },
    )
  }

  const engines = [ours.engine]
  if (graphNode) {
    const theirs = await indexAnew(chain, scratch, () =>
      startGraphNode(graphNode, chain, ours.engine.ipfsUrl),
    )
    requireSameRows('Graph Node', await digestSubgraph(theirs.engine.subgraphUrl), rows)
    report('Graph Node', theirs.ms / 1000, 's')
    report('Graph Node over ours', theirs.ms / ms, '×', target({ atLeast: 5 }))
    engines.push(theirs.engine)
  }
  for (const engine of engines) await pauseIndexing(engine)
  return { ms, engines, events: [...chain.events] }
}

/** Both sizes are asked in turn, for the same reason as in a `Round`. */
async function compareQueries(...sizes: [small: Measured, large: Measured]): Promise<void> {
  const subjects = [0, 1].flatMap((engine) =>
    sizes.flatMap(({ engines, events }) => {
      const url = engines[engine]?.subgraphUrl
      return url ? [{ url, events }] : []
    }),
  )
  const columns = await timeQueries(subjects)
  const [small, large, smallPeer, largePeer] = columns
  const names = [...(small?.keys() ?? [])]
  console.log('\nQueries, p95 in ms: ours on the small and the large chain, then Graph Node')
  for (const name of names) {
    const cells = columns.map((column) => column.get(name)?.toFixed(1).padStart(8))
    console.log(`  ${name.padEnd(24)}${cells.join('')}`)
  }
  const worst = (what: string, atMost: number, over?: Latencies, under?: Latencies): void => {
    if (!over || !under) return
    const ratios = names.map((name) => (over.get(name) ?? 0) / (under.get(name) ?? 0))
    report(`${what}, worst query`, Math.max(...ratios), '×', { atMost })
  }
  worst('Large chain over small', 2, large, small)
  worst('Ours over Graph Node, small chain', 1, small, smallPeer)
  worst('Ours over Graph Node, large chain', 1, large, largePeer)
}

export async function benchIndexing(options: BenchOptions): Promise<void> {
  const chain = await startBenchChain()
  try {
    const small = await measureAt(chain, options, true)
    const graphNode = options.graphNodeLarge ? options.graphNode : undefined
    const tenfold = { ...options, logs: options.logs * 10, runs: 1, peers: false, graphNode }
    const large = await measureAt(chain, tenfold, false)
    report('Ours over the small chain', large.ms / small.ms, '×', { atMost: 12 })
    await compareQueries(small, large)
    for (const engine of [...small.engines, ...large.engines].toReversed())
      await engine.process.stop()
  } finally {
    await chain.close()
  }
}
