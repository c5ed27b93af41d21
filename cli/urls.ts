import type { SponsorConfig } from '../src/domain/config.ts'

/** Whether the site's content security policy lets a page call this URL. */
export function isCallableFromSite(url: string): boolean {
  const { protocol, hostname } = new URL(url)
  return protocol === 'https:' || hostname === '127.0.0.1' || hostname === 'localhost'
}

/** Providers put API keys in the user name, the query, or a long word of the path or host. */
export function mayHoldKey(url: string): boolean {
  const { username, search, hostname, pathname } = new URL(url)
  return Boolean(username || search) || /[\w-]{20,}/.test(pathname) || /\w{20,}/.test(hostname)
}

/** The URL as it can be printed. */
export function shown(url: string): string {
  return mayHoldKey(url) ? `${new URL(url).origin}/…` : url
}

/** The bundler's URL, and the paymaster's where it is another. */
export function sponsorUrls(sponsor: SponsorConfig | undefined): string[] {
  return sponsor ? [...new Set([sponsor.bundlerUrl, sponsor.paymasterUrl])] : []
}

export function isWebUrl(value: unknown): value is string {
  return typeof value === 'string' && /^https?:\/\//i.test(value) && URL.canParse(value)
}
