import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import type { BenchOptions } from '../index.ts'
import { median, repeat, report, timed } from '../report.ts'
import { type BenchChain, startBenchChain } from './chain.ts'
import { type Engine, indexCold, startEmbedded, startGraphNode } from './engines.ts'
import { fetchEverything } from './fetch.ts'
import { indexWithPonder } from './ponder.ts'
import { type Latencies, timeQueries } from './queries.ts'
import { digestSubgraph } from './rows.ts'

interface Indexed {
  /** The last run's, still serving. */
  engine: Engine
  ms: number
  memory: number
  rows: string
}

function requireSameRows(peer: string, theirs: string, ours: string): void {
  if (theirs !== ours) throw new Error(`${peer} has other rows than the embedded indexer.`)
}

async function indexRepeatedly(
  runs: number,
  chain: BenchChain,
  scratch: string,
  startEngine: (folder: string) => Promise<Engine>,
): Promise<Indexed> {
  let engine!: Engine
  let memory = 0
  const times = await repeat(runs, async () => {
    await engine?.process.stop()
    const folder = mkdtempSync(join(scratch, 'engine-'))
    engine = await startEngine(folder)
    const ms = await indexCold(engine, chain, folder)
    memory = Math.max(memory, engine.process.peakMemory())
    return ms
  })
  return { engine, memory, ms: median(times), rows: await digestSubgraph(engine.subgraphUrl) }
}

async function measureAt(
  chain: BenchChain,
  logs: number,
  runs: number,
  { graphNode, scratch }: BenchOptions,
): Promise<{ ours: Indexed; theirs?: Indexed; fetchMs: number; latencies: Latencies[] }> {
  console.log(`\nIndexing ${logs.toLocaleString('en-US')} logs`)
  await chain.growTo(logs)
  const fetchMs = median(await repeat(runs, () => timed(() => fetchEverything(chain))))
  report('Fetching the logs and blocks', fetchMs / 1000, 's')
  const ours = await indexRepeatedly(runs, chain, scratch, (folder) => startEmbedded(chain, folder))
  report('Embedded indexer', ours.ms / 1000, 's')
  report('Its peak memory', ours.memory, 'MB', { atMost: 500 })

  let theirs: Indexed | undefined
  if (graphNode) {
    theirs = await indexRepeatedly(1, chain, scratch, () =>
      startGraphNode(graphNode, chain, ours.engine.ipfsUrl),
    )
    requireSameRows('Graph Node', theirs.rows, ours.rows)
    report('Graph Node', theirs.ms / 1000, 's')
  }
  const engines = theirs ? [ours.engine, theirs.engine] : [ours.engine]
  const urls = engines.map(({ subgraphUrl }) => subgraphUrl)
  const latencies = await timeQueries(urls, chain.events)
  for (const engine of engines.toReversed()) await engine.process.stop()
  return { ours, theirs, fetchMs, latencies }
}

function reportQueries([small, smallPeer]: Latencies[], [large, largePeer]: Latencies[]): void {
  const names = [...(small?.keys() ?? [])]
  console.log('\nQueries, p95 in ms: ours on the small and the large chain, then Graph Node')
  for (const name of names) {
    const cells = [small, large, smallPeer, largePeer].map((each) =>
      each?.get(name)?.toFixed(1).padStart(8),
    )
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
  const { logs, runs, peers, scratch } = options
  const chain = await startBenchChain()
  try {
    const small = await measureAt(chain, logs, runs, options)
    const { ms, rows } = small.ours
    report('Ours over fetching', ms / small.fetchMs, '×', { atMost: 4 })
    if (small.theirs) report('Graph Node over ours', small.theirs.ms / ms, '×', { atLeast: 5 })
    if (peers) {
      const folder = join(scratch, 'ponder')
      const [, ...warm] = await repeat(runs + 1, () => indexWithPonder(chain, folder))
      for (const run of warm) requireSameRows('Ponder', run.rows, rows)
      const ponderMs = median(warm.map((run) => run.ms))
      report('Ponder, warm RPC cache', ponderMs / 1000, 's')
      report('Ponder over ours', ponderMs / ms, '×', { atLeast: 5 })
    }

    const large = await measureAt(chain, logs * 10, 1, {
      ...options,
      graphNode: options.graphNodeLarge ? options.graphNode : undefined,
    })
    report('Ours over fetching', large.ours.ms / large.fetchMs, '×')
    report('Ours over the small chain', large.ours.ms / ms, '×', { atMost: 12 })
    reportQueries(small.latencies, large.latencies)
  } finally {
    await chain.close()
  }
}
