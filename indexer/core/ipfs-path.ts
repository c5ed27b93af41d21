import { CID } from 'multiformats/cid'

function pathOfUrl(text: string): string {
  if (!/^https?:\/\//.test(text) || !URL.canParse(text)) return text
  const { searchParams, pathname } = new URL(text)
  return searchParams.get('arg') ?? pathname.replace(/^.*?\/ipfs\//, '')
}

/**
 * `<CID>` or `<CID>/<path>`, from any of the forms that Graph Node takes: bare, `/ipfs/…`,
 * `ipfs://…` or a gateway's URL. Only the CID and path of a URL are used, never its host.
 */
export function parseContentPath(text: string): string | undefined {
  const parts = pathOfUrl(text.trim())
    .replace(/^\/*(ipfs\/|ipfs:\/\/)?/, '')
    .split('/')
    .filter(Boolean)
  if (parts.some((part) => part.includes('?') || part === '..' || part === '.')) return undefined
  try {
    return [CID.parse(parts[0] ?? '').toString(), ...parts.slice(1)].join('/')
  } catch {
    return undefined
  }
}
