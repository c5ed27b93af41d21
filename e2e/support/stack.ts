import { rmSync } from 'node:fs'
import type { Address } from 'viem'
import type { StackAddresses } from '../../cli/local/stack.ts'
import { scratchDir, startTurnout } from '../../cli/test/turnout.ts'
import type { SiteConfig } from '../../src/domain/config.ts'

export interface TestStack extends StackAddresses {
  dollar: Address
  config: SiteConfig
  close(): Promise<void>
}

/** The real `turnout start`, in a directory of its own. */
export async function startEmbeddedStack(flags: string[]): Promise<TestStack> {
  const dataDir = scratchDir()
  const { addresses, stop } = await startTurnout(dataDir, flags)
  const config: SiteConfig = await (await fetch(`${addresses.appUrl}/config.json`)).json()
  return {
    ...addresses,
    config,
    dollar: config.tokens[0]!.address,
    async close() {
      await stop()
      rmSync(dataDir, { recursive: true, force: true })
    },
  }
}
