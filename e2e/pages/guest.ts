import { readFileSync } from 'node:fs'
import type { Page } from '@playwright/test'
import { type Address, encodeFunctionData } from 'viem'
import { built } from '../../cli/built.ts'
import {
  type Account,
  type Chain,
  expectAccessible,
  expectNoSidewaysScroll,
} from '../support/index.ts'
import type { Who } from '../support/node.ts'

interface Fixture {
  address: Address
  call(from: Account, functionName: string, args: unknown[]): Promise<unknown>
}

/** Deploys one of the contracts in `e2e/support`. */
export async function deployFixture(
  chain: Chain,
  name: string,
  args: unknown[] = [],
): Promise<Fixture> {
  const artifact = JSON.parse(readFileSync(built('fixtures', `${name}.json`), 'utf8'))
  const address = await chain.deploy(await chain.account(), artifact, args)
  return {
    address,
    call: (from, functionName, args) =>
      chain.send(from, {
        to: address,
        data: encodeFunctionData({ abi: artifact.abi, functionName, args }),
      }),
  }
}

/** Returns a reader of what the account gains from now on, network fees aside. */
export async function watchGain(chain: Chain, who: Who): Promise<() => Promise<bigint>> {
  const [balance, block] = [await chain.balance(who), await chain.blockNumber()]
  return async () => (await chain.balance(who)) - balance + (await chain.gasSpent(who, block))
}

export async function expectUsable(page: Page): Promise<void> {
  await expectAccessible(page)
  await expectNoSidewaysScroll(page)
}

/** Any picture but the app's own cover art. */
export const FOREIGN_IMAGE = 'main img:not([src^="data:image/svg+xml,"])'
