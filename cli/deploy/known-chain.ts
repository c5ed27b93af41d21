import * as chains from 'viem/chains'

/** What viem knows of the chain with that id. */
export function knownChain(id: number): chains.Chain | undefined {
  return Object.values(chains).find((chain) => typeof chain === 'object' && chain.id === id)
}
