import { createClient, http } from 'viem'
import { mainnet } from 'viem/chains'
import { getEnsAddress, getEnsName, normalize } from 'viem/ens'
import { type Hex, lowerHex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'

function ensClient(rpcUrl: string): Parameters<typeof getEnsName>[0] {
  return createClient({ chain: mainnet, transport: http(rpcUrl, { batch: true }) })
}

/** Null if the address has no primary name, or the site has no ENS node configured. */
export async function readEnsName(address: Hex): Promise<string | null> {
  const { ens } = site()
  if (!ens) return null
  const universalResolverAddress = ens.universalResolver
  const name = await getEnsName(ensClient(ens.rpcUrl), { address, universalResolverAddress })
  // A name that is not in normal form may be made to look like another.
  return name && normalize(name) === name ? name : null
}

export async function readEnsAddress(name: string): Promise<Hex | null> {
  const { ens } = site()
  if (!ens) return null
  const address = await getEnsAddress(ensClient(ens.rpcUrl), {
    name: normalize(name),
    universalResolverAddress: ens.universalResolver,
  })
  return address && lowerHex(address)
}
