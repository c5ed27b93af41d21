import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { deviceStorage } from '@/domain/storage.ts'
import { rpc } from './rpc.ts'

export type ContractVersion = 1 | 2

/** The instruction that pushes the selector of `VERSION()`, which the first contract lacks. */
const HAS_VERSION = '63ffa1ad74'

const stored = deviceStorage<ContractVersion>('contract', 1)
let reading: Promise<ContractVersion> | undefined

/** From the code, because nodes do not agree on how to say that a call reverted. */
async function askNode(): Promise<ContractVersion> {
  const code = await rpc<Hex>('eth_getCode', [site().contract, 'latest'])
  if (code === '0x') throw new Error('The RPC node does not have the contract yet.')
  const version = code.includes(HAS_VERSION) ? 2 : 1
  stored.set('version', version)
  return version
}

export function knownContractVersion(): ContractVersion | undefined {
  return stored.get('version')
}

/** A contract's code never changes, so a device asks once. */
export async function readContractVersion(): Promise<ContractVersion> {
  const known = knownContractVersion()
  if (known) return known
  reading ??= askNode().catch((error) => {
    reading = undefined
    throw error
  })
  return reading
}
