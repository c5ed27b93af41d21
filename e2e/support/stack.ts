import { rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Address } from 'viem'
import type { StackAddresses } from '../../cli/local/stack.ts'
import { rpc } from '../../cli/rpc.ts'
import { scratchDir, startTurnout } from '../../cli/test/turnout.ts'
import type { SiteConfig } from '../../src/domain/config.ts'
import { TestNode } from './node.ts'
import { indexThroughPublicNode } from './public-node/indexer.ts'

/** Ten weeks of Base. */
const OLD_CONTRACT_BLOCKS = 3_000_000

export interface StackContent {
  /** Start the stack with its demo events. */
  demo: boolean
  /** Start the stack with the example subgraphs. */
  examples: boolean
  /** An old contract, which the site reads through a public node and the gateway. */
  publicNetwork: boolean
}

export interface TestStack extends Omit<StackAddresses, 'version' | 'appUrl'> {
  dollar: Address
  config: SiteConfig
  /** Of `turnout start`, which does not run against Graph Node. */
  appUrl?: string
  dataDir?: string
  close(): Promise<void>
}

/** The real `turnout start`, in a directory of its own. */
export async function startEmbeddedStack(content: StackContent): Promise<TestStack> {
  const { demo, examples, publicNetwork } = content
  const flags = [...(demo ? [] : ['--no-demo']), ...(examples ? ['--examples'] : [])]
  const dataDir = scratchDir()
  const { addresses, stop } = await startTurnout(dataDir, flags)
  const config: SiteConfig = await (await fetch(`${addresses.appUrl}/config.json`)).json()
  const stack: TestStack = {
    ...addresses,
    config,
    dataDir,
    dollar: config.tokens[0]!.address,
    async close() {
      // Nothing here is worth saving.
      await stop('SIGKILL')
      rmSync(dataDir, { recursive: true, force: true })
    },
  }
  return publicNetwork ? withOldContract(stack, dataDir) : stack
}

/** Hands the subgraph to an indexer that can follow empty stretches, and passes the first one. */
async function withOldContract(stack: TestStack, dataDir: string): Promise<TestStack> {
  await rpc(stack.adminUrl, 'subgraph_remove', { name: 'turnout' })
  const manifest = join(dataDir, 'subgraph', 'subgraph.yaml')
  const { urls, close } = await indexThroughPublicNode(stack.rpcUrl, manifest, join(dataDir, 'old'))
  await new TestNode({ ...stack, ...urls }).passBlocks(OLD_CONTRACT_BLOCKS)
  return {
    ...stack,
    ...urls,
    config: {
      ...stack.config,
      subgraphUrls: [urls.subgraphUrl],
      statusUrl: urls.statusUrl,
      // The mail service reads the subgraph that was removed.
      notifyUrl: undefined,
    },
    close: () => close().then(stack.close),
  }
}
