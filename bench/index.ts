import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { Command, InvalidArgumentError, Option } from 'commander'
import { npm } from '../scripts/lib/exec.ts'
import { fromRoot } from '../scripts/lib/root.ts'
import { benchApp } from './app/index.ts'
import { benchCatchUp } from './browser-index/catch-up.ts'
import { benchBrowserIndex } from './browser-index/index.ts'
import { benchEmail } from './email.ts'
import { benchIndexing } from './indexing/index.ts'
import { benchRequests } from './indexing/requests.ts'
import { type BenchOptions, PARTS } from './options.ts'

function parseCount(text: string): number {
  if (/^[1-9]\d{0,6}$/.test(text)) return Number(text)
  throw new InvalidArgumentError('It must be a whole number above 0.')
}

async function installPeers(): Promise<void> {
  const cwd = fromRoot('bench/peers')
  if (existsSync(join(cwd, 'node_modules/.bin/ponder'))) return
  console.log('Installing Ponder and Lighthouse…')
  await npm(['install', '--no-package-lock', '--ignore-scripts'], { cwd, quiet: true })
}

export async function bench(args: string[]): Promise<void> {
  const flags = new Command('npm run bench --')
    .description('measure the indexer and the app; docs/benchmarks.md has the method')
    .addOption(new Option('--only <part>', 'run one part').choices(PARTS))
    .option('--peers', 'also install and run Ponder and Lighthouse', false)
    .option('--graph-node <command>', 'a shell command that starts Graph Node with $BENCH_FLAGS')
    .option(
      '--graph-node-large',
      'run it on the large chain too, which takes ten times as long',
      false,
    )
    .option('--logs <n>', 'the small chain; the large is ten times that', parseCount, 20_000)
    .option('--guests <n>', 'the large event', parseCount, 10_000)
    .option('--runs <n>', 'runs of the slow measurements', parseCount, 5)
    .parse(args, { from: 'user' })
    .opts<Omit<BenchOptions, 'scratch'>>()
  if (flags.peers) await installPeers()

  const scratch = mkdtempSync(join(tmpdir(), 'turnout-bench-'))
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }))
  // Exiting is what stops the programs under test.
  process.once('SIGINT', () => process.exit(130))
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`)
  const runs = (part: BenchOptions['only']): boolean => (flags.only ?? part) === part
  if (runs('app') || flags.only === 'phone') await benchApp({ ...flags, scratch })
  if (runs('browser-index')) await benchBrowserIndex({ ...flags, scratch })
  if (runs('catch-up')) await benchCatchUp(scratch)
  if (runs('indexing')) await benchIndexing({ ...flags, scratch })
  if (runs('requests')) await benchRequests(scratch)
  if (runs('email')) await benchEmail({ ...flags, scratch })
}
