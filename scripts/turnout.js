import { areBuilt } from './lib/stamps.js'

/** The build steps that a command line reads the output of. */
function stepsFor([command, ...flags]) {
  if (flags.includes('--help') || flags.includes('-h')) return ['node']
  if (command === 'doctor' || command === 'notify') return ['node', 'subgraph']
  if (!['start', 'deploy', 'publish'].includes(command)) return ['node']
  return ['node', 'subgraph', 'app', ...(flags.includes('--examples') ? ['examples'] : [])]
}

/** Runs the bundled command in this process, so that every signal reaches it. */
export async function runTurnout(args, build) {
  const steps = stepsFor(args)
  if (!areBuilt(steps)) await build(steps)
  process.argv.splice(2, process.argv.length, ...args)
  await import(new URL('../dist/node/turnout.js', import.meta.url).href)
}
