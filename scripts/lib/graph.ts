import { rmSync } from 'node:fs'
import { exec } from './exec.ts'
import { fromRoot } from './root.ts'

/** Runs the stock `graph codegen` and `graph build`. Both folders are paths from the root. */
export async function buildSubgraph(source: string, output: string): Promise<void> {
  const graph = (...args: string[]): Promise<void> =>
    exec(
      process.execPath,
      [fromRoot('node_modules/@graphprotocol/graph-cli/bin/run.js'), ...args],
      {
        cwd: fromRoot(source),
        quiet: true,
      },
    )
  rmSync(fromRoot(output), { recursive: true, force: true })
  await graph('codegen', '--skip-migrations')
  await graph('build', '--skip-migrations', '--output-dir', fromRoot(output))
}
