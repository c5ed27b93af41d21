import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { rpc } from '../rpc.ts'
import { type SubgraphSource, writeSubgraphFolder } from '../subgraph-folder.ts'
import { mined } from './events.ts'
import { readJson, startOtherChain } from './other-chain.ts'
import { type RunningStack, scratchDir, startTurnout } from './turnout.ts'

function unpack(name: string): string {
  const folder = scratchDir()
  execFileSync('tar', ['-xzf', fileURLToPath(new URL(name, import.meta.url)), '-C', folder])
  return folder
}

/**
 * A copy of what `turnout start --no-demo` of 0.1.0 stored for three events. Its `answers.json` holds
 * what that release answered to queries about them. Never make it again with a later release.
 */
export function releasedDataDir(): string {
  return unpack('data-dir-0.1.0.tar.gz')
}

/** Today's `turnout start` on that data directory, and so on the first contract. */
export function startOnFirstContract(): Promise<RunningStack> {
  return startTurnout(releasedDataDir())
}

/** The manifest of the subgraph of 0.1.0, pointed at a contract. */
export function releasedSubgraph(source: SubgraphSource): string {
  return writeSubgraphFolder(scratchDir(), source, join(releasedDataDir(), 'subgraph'))
}

/** What `--help` of 0.1.0 printed, by command. */
export function releasedHelp(): Record<string, string> {
  return readJson(unpack('deployment-0.1.0.tar.gz'), 'help.json')
}

/**
 * What `turnout deploy` of 0.1.0 left, on a new chain and indexer. Never make it again with a later
 * release. The archive holds:
 *
 * - `deployment/`: the `--out` folder, without the app's own files
 * - `interrupted/`: that folder while the contract's transaction was pending
 * - `command.json`: the command's arguments, and the URLs of that day
 * - `chain.json`: the signed transactions for a token, the contract and an event with one guest
 * - `answers.json`: what its subgraph answered to queries about that event
 *
 * The first `count` transactions are mined, or all of them.
 */
export async function startReleasedDeployment(count?: number) {
  const folder = unpack('deployment-0.1.0.tar.gz')
  const { genesisTime, transactions } = readJson(folder, 'chain.json')
  const chain = await startOtherChain(777, ['--timestamp', `${genesisTime}`])
  for (const signed of transactions.slice(0, count)) {
    await mined(chain.rpcUrl, await rpc(chain.rpcUrl, 'eth_sendRawTransaction', [signed]))
  }

  const { urls } = readJson(folder, 'command.json')
  const today = { ...chain.indexer.urls, rpc: chain.rpcUrl }
  const moved = new Map(Object.keys(urls).map((name) => [urls[name], new URL(today[name]).origin]))
  for (const file of [
    'command.json',
    'deployment/deployment.json',
    'deployment/site/config.json',
  ]) {
    const text = readFileSync(join(folder, file), 'utf8')
    const repointed = text.replace(/http:\/\/127\.0\.0\.1:\d+/g, (url) => moved.get(url)!)
    writeFileSync(join(folder, file), repointed)
  }
  return {
    ...chain,
    transactions,
    out: join(folder, 'deployment'),
    interrupted: join(folder, 'interrupted'),
    /** All but `--out`. */
    args: readJson(folder, 'command.json').args,
    config: readJson(folder, 'deployment/site/config.json'),
    answers: readJson(folder, 'answers.json'),
  }
}
