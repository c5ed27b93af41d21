import type { Address } from 'viem'

/** Chain ids by the name that The Graph gives each network, which is also the preset's name. */
export const presets: Record<string, number> = {
  base: 8453,
  'base-sepolia': 84_532,
  optimism: 10,
  'optimism-sepolia': 11_155_420,
  'arbitrum-one': 42_161,
  'arbitrum-sepolia': 421_614,
  sepolia: 11_155_111,
}

/** The USDC that Circle itself issues on each preset's chain, by chain id. None is a bridged one. */
export const nativeUsdc: Record<number, Address> = {
  8453: '0x833589fcd6edb6e08f4c7c32d4f71b54bda02913',
  84532: '0x036cbd53842c5426634e7929541ec2318f3dcf7e',
  10: '0x0b2c639c533813f4aa9d7837caf62653d097ff85',
  11155420: '0x5fd84259d66cd46123540766be93dfe6d43130d7',
  42161: '0xaf88d065e77c8cc2239327c5edb3a432268e5831',
  421614: '0x75faf114eafb1bdbe2f0316df893fd58ce46aa4d',
  11155111: '0x1c7d4b196cb0c7b01d743fbc6116a902379c7238',
}

/** A preset's name in any case, or a chain id. Undefined for anything else. */
export function chainIdOf(text: string): number | undefined {
  const name = text
    .trim()
    .toLowerCase()
    .replace(/^arbitrum$/, 'arbitrum-one')
  if (Object.hasOwn(presets, name)) return presets[name]
  return /^(\d{1,15}|0x[\da-f]{1,12})$/.test(name) ? Number(name) || undefined : undefined
}

/** The subgraph's name on a Graph Node, unless --name gives another. */
export const DEFAULT_NAME = 'turnout'
