import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import type { TestProject } from 'vitest/node'
import { fromRoot } from '../../scripts/lib/root.ts'
import { bundleWorkers } from '../../scripts/steps/node.ts'

/** Once a run, and inside the checkout, where the workers find SQLite. */
export default async function setup(project: TestProject) {
  mkdirSync(fromRoot('.cache'), { recursive: true })
  const folder = mkdtempSync(fromRoot('.cache/workers-'))
  await bundleWorkers(folder)
  project.provide('workerFolder', folder)
  project.onTestsRerun(() => bundleWorkers(folder))
  return () => rmSync(folder, { recursive: true })
}
