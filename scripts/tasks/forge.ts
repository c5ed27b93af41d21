import { forge } from '../lib/forge.ts'
import { runSteps } from '../lib/step.ts'
import { step as contracts } from '../steps/contracts.ts'

/** Runs any forge command with the project's compiler, on a fresh build of the contract. */
export async function run(args: string[]): Promise<void> {
  await runSteps([contracts])
  await forge(args)
}
