import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { globSync } from 'tinyglobby'
import { fromRoot, root } from './root.ts'

/** One part of the build. Import heavy packages inside `run`, so that a skipped step costs nothing. */
export interface Step {
  name: string
  /** Shown while it runs. */
  label: string
  needs: Step[]
  /** Globs from the root. The step reruns when their content changes. */
  inputs: string[]
  /** Paths from the root. The step reruns when one is missing. */
  outputs: string[]
  run: () => Promise<void>
}

function fingerprint(step: Step): string {
  const hash = createHash('sha256')
  const patterns = [...step.inputs, 'package-lock.json', `scripts/steps/${step.name}.ts`]
  const ignore = ['**/node_modules/**', '**/*.test.*', '**/*.gen.ts']
  for (const file of globSync(patterns, { cwd: root, ignore }).sort()) {
    hash.update(file).update(readFileSync(fromRoot(file)))
  }
  return hash.digest('hex')
}

async function runIfStale(step: Step): Promise<void> {
  const stampFile = fromRoot('.cache/steps', step.name)
  const current = fingerprint(step)
  const built = [stampFile, ...step.outputs.map((path) => fromRoot(path))].every(existsSync)
  if (built && readFileSync(stampFile, 'utf8') === current) return

  console.log(`${step.label}…`)
  rmSync(stampFile, { force: true })
  await step.run()
  mkdirSync(fromRoot('.cache/steps'), { recursive: true })
  writeFileSync(stampFile, current)
}

/** Runs the steps and what they need, each at most once and only if its inputs changed. */
export async function runSteps(steps: Step[]): Promise<void> {
  const started = new Map<Step, Promise<void>>()
  const start = (step: Step): Promise<void> => {
    const result =
      started.get(step) ?? Promise.all(step.needs.map(start)).then(() => runIfStale(step))
    started.set(step, result)
    return result
  }
  await Promise.all(steps.map(start))
}
