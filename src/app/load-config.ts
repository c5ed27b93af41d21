import { ConfigError, parseConfig, type SiteConfig } from '@/domain/config.ts'

export async function loadConfig(): Promise<SiteConfig> {
  const response = await fetch('./config.json').catch((cause: unknown) => {
    throw new ConfigError('config.json could not be loaded. Check your connection.', { cause })
  })
  if (!response.ok) {
    throw new ConfigError(
      `config.json must be beside index.html, but the server answered ${response.status}.`,
    )
  }
  const bytes = new Uint8Array(await response.arrayBuffer())
  // Windows tools may save it as UTF-16, which they mark in the first two bytes.
  const encoding = { 255: 'utf-16le', 254: 'utf-16be' }[bytes[0] ?? 0] ?? 'utf-8'
  return parseConfig(new TextDecoder(encoding).decode(bytes))
}
