import type { SiteConfig } from './config.ts'

/** The chain that a text says an address is on. */
export interface ChainMark {
  /** Undefined if the text names a chain that is not known here. */
  id?: number
  name: string
}

type KnownChain = [id: number, name: string, prefixes: string, explorers: string]

/** The first prefix is the EIP-3770 short name. The others are what wallets and sites write. */
const CHAINS: KnownChain[] = [
  [1, 'Ethereum', 'eth mainnet', 'etherscan.io eth.blockscout.com ethplorer.io'],
  [10, 'OP Mainnet', 'oeth op optimism', 'optimistic.etherscan.io explorer.optimism.io'],
  [56, 'BNB Smart Chain', 'bnb bsc', 'bscscan.com'],
  [100, 'Gnosis', 'gno xdai', 'gnosisscan.io'],
  [130, 'Unichain', 'unichain', 'uniscan.xyz'],
  [137, 'Polygon', 'matic pol', 'polygonscan.com'],
  [324, 'ZKsync Era', 'zksync', 'explorer.zksync.io'],
  [8453, 'Base', 'base', 'basescan.org'],
  [42_161, 'Arbitrum One', 'arb1 arb arbitrum', 'arbiscan.io'],
  [42_220, 'Celo', 'celo', 'celoscan.io'],
  [43_114, 'Avalanche', 'avax', 'snowtrace.io snowscan.xyz'],
  [59_144, 'Linea', 'linea', 'lineascan.build'],
  [84_532, 'Base Sepolia', 'basesep', 'sepolia.basescan.org'],
  [421_614, 'Arbitrum Sepolia', 'arb-sep', 'sepolia.arbiscan.io'],
  [534_352, 'Scroll', 'scr', 'scrollscan.com'],
  [11_155_111, 'Sepolia', 'sep', 'sepolia.etherscan.io eth-sepolia.blockscout.com'],
  [11_155_420, 'OP Sepolia', 'opsep optimism-sepolia', 'sepolia-optimism.etherscan.io'],
]

const slug = (name: string): string => name.toLowerCase().replaceAll(' ', '-')
const hostOf = (url: string): string => new URL(url).host.replace(/^www\./, '')

function find(isIt: (chain: KnownChain) => boolean): ChainMark | undefined {
  const chain = CHAINS.find(isIt)
  return chain && { id: chain[0], name: chain[1] }
}

export function knownChain(word: string): ChainMark | undefined {
  return find(([, name, prefixes]) => slug(name) === word || prefixes.split(' ').includes(word))
}

/** `text` is an id, in decimal or hex, or a name. CAIP-10 writes 0 for "any chain". */
export function chainCalled(text: string): ChainMark | undefined {
  const id = /^(\d+|0x[\da-f]+)$/.test(text) ? Number(text) : undefined
  if (id === undefined) return knownChain(text) ?? { name: text }
  return id === 0 ? undefined : (find(([known]) => known === id) ?? { id, name: `chain ${id}` })
}

/** Undefined for a site that is no one chain's explorer. */
export function chainOfHost(host: string): ChainMark | undefined {
  const known =
    find(([, , , explorers]) => explorers.split(' ').includes(host)) ??
    knownChain(host.replace(/\.blockscout\.com$/, ''))
  const isExplorer = /scan\.|scout\.|explorer/.test(host) && host !== 'blockscan.com'
  return known ?? (isExplorer ? { name: host } : undefined)
}

export function isChain(mark: ChainMark, { id, name, explorerUrl }: SiteConfig['chain']): boolean {
  if (mark.id !== undefined) return mark.id === id
  return mark.name === slug(name) || (!!explorerUrl && mark.name === hostOf(explorerUrl))
}
