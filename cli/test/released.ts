import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type SubgraphSource, writeSubgraphFolder } from '../subgraph-folder.ts'
import { type RunningStack, scratchDir, startTurnout } from './turnout.ts'

/**
 * A copy of what `turnout start --no-demo` of 0.1.0 stored for three events. Its `answers.json` holds
 * what that release answered to queries about them. Never make it again with a later release.
 */
export function releasedDataDir(): string {
  const folder = scratchDir()
  const archive = fileURLToPath(new URL('data-dir-0.1.0.tar.gz', import.meta.url))
  execFileSync('tar', ['-xzf', archive, '-C', folder])
  return folder
}

/** Today's `turnout start` on that data directory, and so on the first contract. */
export function startOnFirstContract(): Promise<RunningStack> {
  return startTurnout(releasedDataDir())
}

/** The manifest of the subgraph of 0.1.0, pointed at a contract. */
export function releasedSubgraph(source: SubgraphSource): string {
  return writeSubgraphFolder(scratchDir(), source, join(releasedDataDir(), 'subgraph'))
}
