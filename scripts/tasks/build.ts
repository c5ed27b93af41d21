import { readdirSync } from 'node:fs'
import { fromRoot } from '../lib/root.ts'
import { runSteps, type Step } from '../lib/step.ts'

/** Builds the named steps of `scripts/steps`, or all of them. */
export async function run(names: string[]): Promise<void> {
  const known = readdirSync(fromRoot('scripts/steps')).map((file) => file.replace(/\.ts$/, ''))
  const unknown = names.find((name) => !known.includes(name))
  if (unknown) throw new Error(`There is no build step "${unknown}". Try: ${known.join(', ')}.`)
  const modules: { step: Step }[] = await Promise.all(
    (names.length > 0 ? names : known).map((name) => import(`../steps/${name}.ts`)),
  )
  await runSteps(modules.map(({ step }) => step))
}
