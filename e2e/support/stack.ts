import { rmSync } from 'node:fs'
import type { Address } from 'viem'
import type { StackAddresses } from '../../cli/local/stack.ts'
import { scratchDir, startTurnout } from '../../cli/test/turnout.ts'
import type { SiteConfig } from '../../src/domain/config.ts'

export interface StackContent {
  /** Start the stack with its demo events. */
  demo: boolean
  /** Start the stack with the example subgraphs. */
  examples: boolean
}

export interface TestStack extends Omit<StackAddresses, 'version' | 'appUrl'> {
  dollar: Address
  config: SiteConfig
  close(): Promise<void>
}

/** The real `turnout start`, in a directory of its own. */
export async function startEmbeddedStack({ demo, examples }: StackContent): Promise<TestStack> {
  const flags = [...(demo ? [] : ['--no-demo']), ...(examples ? ['--examples'] : [])]
  const dataDir = scratchDir()
  const { addresses, stop } = await startTurnout(dataDir, flags)
  const config: SiteConfig = await (await fetch(`${addresses.appUrl}/config.json`)).json()
  return {
    ...addresses,
    config,
    dollar: config.tokens[0]!.address,
    async close() {
      // Nothing here is worth saving.
      await stop('SIGKILL')
      rmSync(dataDir, { recursive: true, force: true })
    },
  }
}
