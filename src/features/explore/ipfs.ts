import { site } from '@/domain/site.ts'
import { endpoints } from '@/graph/endpoints.ts'
import { BadInput, quote } from './bad-input.ts'

const TIMEOUT_MS = 10_000
const MOST_BYTES = 1_000_000

/** A CID, bare or as `/ipfs/…` or `ipfs://…`. */
export function parseCid(text: string): string {
  const cid = text.trim().replace(/^(\/ipfs\/|ipfs:\/\/)/, '')
  if (/^(Qm[1-9A-HJ-NP-Za-km-z]{44}|b[a-z2-7]{50,120})$/.test(cid)) return cid
  throw new BadInput(`${quote(text)} is not a CID. One starts with Qm or bafy.`)
}

/** Reads a text file from the browser's index or the site's IPFS node. Throws an error fit to show. */
export async function readIpfsText(cid: string): Promise<string> {
  const own = await endpoints.browserIndex?.then((index) => index.file(cid)).catch(() => undefined)
  if (own?.includes('\0')) throw new Error('That file is not text.')
  if (own !== undefined) return own
  const { ipfsUrl } = site()
  if (!ipfsUrl) throw new Error('This site names no IPFS node to read from.')
  const api = ipfsUrl.replace(/(\/api\/v0)?\/*$/, '/api/v0')
  const query = new URLSearchParams({ arg: cid, length: String(MOST_BYTES + 1) })
  const response = await fetch(`${api}/cat?${query}`, {
    method: 'POST',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(() => undefined)
  if (!response) throw new Error('This site’s IPFS node did not answer.')
  if (!response.ok) throw new Error('This site’s IPFS node does not have that file.')
  const bytes = new Uint8Array(await response.arrayBuffer())
  if (bytes.length > MOST_BYTES) throw new Error('That file is over 1 MB, too long to show.')
  if (bytes.includes(0)) throw new Error('That file is not text.')
  return new TextDecoder().decode(bytes)
}
