import { fingerprint, isStamped, removeStamp, stamp } from './stamps.js'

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

async function runIfStale(step: Step): Promise<void> {
  const current = fingerprint(step)
  if (!isStamped(step, current)) {
    console.log(`${step.label}…`)
    removeStamp(step)
    await step.run()
  }
  stamp(step, current)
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
