import { pathToFileURL } from 'node:url'
import { fromRoot } from '../lib/root.ts'
import { run as build } from './build.ts'

/** The build steps that a command line reads the output of. */
function stepsFor([command, ...flags]: string[]): string[] {
  if (flags.includes('--help') || flags.includes('-h')) return ['node']
  if (command !== 'start' && command !== 'deploy') return ['node']
  return ['node', 'subgraph', 'app', ...(flags.includes('--examples') ? ['examples'] : [])]
}

/** Runs the bundled command in this process, so that every signal reaches it. */
export async function run(args: string[]): Promise<void> {
  await build(stepsFor(args))
  process.argv.splice(2, process.argv.length, ...args)
  await import(pathToFileURL(fromRoot('dist/node/turnout.js')).href)
}
