import { built } from '../../cli/built.ts'
import { fromRoot } from '../../scripts/lib/root.ts'
import { freePort, start } from '../process.ts'
import { timed } from '../report.ts'
import type { BenchChain } from './chain.ts'
import { digest, type Row } from './rows.ts'

export interface Indexed {
  ms: number
  rows: string
}

/**
 * Indexes into new tables. Runs after the first in one folder find every RPC answer in Ponder's cache.
 * The clock starts at its first handler, so that building the project is not counted against it.
 */
export async function indexWithPonder(chain: BenchChain, folder: string): Promise<Indexed> {
  const port = await freePort()
  const bin = fromRoot('bench/peers/node_modules/.bin/ponder')
  const flags = ['--schema', `run_${Date.now()}`, '--hostname', '127.0.0.1', '--port', `${port}`]
  const running = start(bin, ['start', ...flags], {
    cwd: fromRoot('bench/peers/ponder'),
    env: {
      PONDER_TELEMETRY_DISABLED: 'true',
      BENCH_RPC_URL: chain.url,
      BENCH_CONTRACT: chain.contract,
      BENCH_ARTIFACT: built('contracts/Turnout.json'),
      BENCH_DATA_DIR: folder,
    },
  })
  const get = (path: string): Promise<Response> => fetch(`http://127.0.0.1:${port}/${path}`)
  try {
    await running.until(() => running.output().includes('Indexing begins'))
    const ms = await timed(() =>
      running.until(async () => (await get('ready').catch(() => null))?.ok),
    )
    const rows = await digest(async (table): Promise<Row[]> => (await get(`rows/${table}`)).json())
    return { ms, rows }
  } finally {
    await running.stop()
  }
}
