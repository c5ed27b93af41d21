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

/** A preset's name in any case, or a chain id. Undefined for anything else. */
export function chainIdOf(text: string): number | undefined {
  const name = text
    .trim()
    .toLowerCase()
    .replace(/^arbitrum$/, 'arbitrum-one')
  if (Object.hasOwn(presets, name)) return presets[name]
  return /^(\d{1,15}|0x[\da-f]{1,12})$/.test(name) ? Number(name) || undefined : undefined
}
