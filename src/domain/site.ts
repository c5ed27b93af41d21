import type { SiteConfig } from './config.ts'

let current: SiteConfig | undefined

export function setSite(config: SiteConfig): void {
  current = config
}

/** The configuration, which is loaded before the first render. Do not call it at module level. */
export function site(): SiteConfig {
  if (!current) throw new Error('The site configuration has not been loaded yet.')
  return current
}

export function siteName(): string {
  return current?.site?.name ?? 'Turnout'
}
