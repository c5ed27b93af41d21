import { rmSync } from 'node:fs'
import { writeJson } from '../../cli/files.ts'
import { forge } from '../lib/forge.ts'
import { fromRoot } from '../lib/root.ts'
import { compileSolidity } from '../lib/solidity.ts'
import { applyFault, type Fault } from './faults.ts'

const FOLDER = '.cache/faults'
const ARTIFACT = `${FOLDER}/Turnout.json`

/** The tests deploy an artifact, so only the contract is compiled again, and no file is edited. */
function compileWith(fault?: Fault): void {
  const { artifacts } = compileSolidity(['contracts/src/Turnout.sol'], 'paris', {
    optimize: false,
    edit: (path, source) => (path === fault?.file ? applyFault(source, fault) : source),
  })
  // Forge would otherwise replay the last fault's counterexample.
  rmSync(fromRoot(FOLDER), { recursive: true, force: true })
  writeJson(fromRoot(ARTIFACT), artifacts.Turnout)
}

/** Gas tests are left out: a change in gas says nothing about who gets the money. */
const stages = [
  ['--no-match-contract', 'GasTest|Invariant'],
  ['--match-contract', 'Invariant'],
]

async function firstFailingTest(): Promise<string | undefined> {
  const env = { FOUNDRY_PROFILE: 'faults', TURNOUT_ARTIFACT: ARTIFACT }
  try {
    for (const stage of stages) await forge(['test', '--fail-fast', ...stage], { env, quiet: true })
    return undefined
  } catch (error) {
    const failure = /\[FAIL[\s\S]*?\b((?:test|invariant_|setUp)\w*)\(/.exec(String(error))
    if (!failure) throw error
    return failure[1]
  }
}

/** Gives the faults that no test noticed. */
export async function tryFaults(faults: Fault[]): Promise<Fault[]> {
  compileWith()
  const broken = await firstFailingTest()
  if (broken) throw new Error(`${broken} fails with no fault, so a failure would prove nothing.`)

  const missed: Fault[] = []
  for (const fault of faults) {
    compileWith(fault)
    const test = await firstFailingTest()
    console.log(`${test ? 'caught' : 'MISSED'}  ${fault.name.padEnd(42)}${test ?? ''}`)
    if (!test) missed.push(fault)
  }
  return missed
}
