import type { SiteIdentity } from '../../src/domain/config.ts'
import type { Hex } from '../../src/domain/hex.ts'

/** The full address of a file of the site, if the site knows its own. */
export function siteUrl({ url }: SiteIdentity, path = ''): string | undefined {
  if (!url) return undefined
  const { origin, pathname } = new URL(url)
  return origin + pathname.replace(/\/*(index\.html)?$/, '/') + path
}

export const eventFolder = (id: Hex): string => `e/${id}/`
