import { faults } from '../audit/faults.ts'
import { tryFaults } from '../audit/try-faults.ts'
import { forge } from '../lib/forge.ts'
import { runSteps } from '../lib/step.ts'
import { step as contracts } from '../steps/contracts.ts'

/** Each takes the arguments that follow its name. */
const parts: Record<string, (args: string[]) => Promise<void>> = {
  async faults(words) {
    const chosen = faults.filter(({ name }) => name.includes(words.join(' ')))
    if (chosen.length === 0) throw new Error(`No fault's name has "${words.join(' ')}" in it.`)
    const missed = await tryFaults(chosen)
    console.log(`${chosen.length - missed.length} of ${chosen.length} faults were caught.`)
    if (missed.length > 0) process.exitCode = 1
  },
  coverage: (args) =>
    forge(
      [
        'coverage',
        ...['--no-match-contract', 'GasTest|Invariant'],
        ...['--no-match-coverage', 'contracts/(test|demo)'],
        ...args,
      ],
      // Coverage needs forge's own build, whose source maps it has.
      { env: { TURNOUT_ARTIFACT: 'Turnout.sol:Turnout' } },
    ),
  invariants: (args) =>
    forge(['test', '--no-match-contract', 'GasTest', ...args], {
      env: { FOUNDRY_PROFILE: 'long' },
    }),
}

/** The checks of the contract that are too slow for every commit: all, or the named one. */
export async function run([only, ...args]: string[]): Promise<void> {
  const chosen = Object.entries(parts).filter(([name]) => !only || name === only)
  if (chosen.length === 0) {
    throw new Error(`The audit has no part "${only}". Try: ${Object.keys(parts).join(', ')}.`)
  }
  await runSteps([contracts])
  for (const [name, part] of chosen) {
    console.log(`\nAuditing: ${name}`)
    await part(args)
  }
}
