// The part of Kubo's RPC API and gateway that graph-cli, Graph Node and browsers use.
import type { IncomingMessage, RequestListener } from 'node:http'
import { pipeline } from 'node:stream/promises'
import busboy from 'busboy'
import type { ImportCandidate } from 'ipfs-unixfs-importer'
import { reasonOf } from '../../core/errors.ts'
import { NotStoredError } from '../ipfs/blocks.ts'
import type { IpfsNode } from '../ipfs/node.ts'
import { isFromOtherOrigin, jsonReply, OPEN_TO_PAGES, type Reply, replying } from './http.ts'

const MAX_UPLOAD_BYTES = 100 * 2 ** 20
const WRITES = ['add', 'pin/add']

const refusal = (message: string, status: number): Reply =>
  jsonReply({ Message: message, Code: 0, Type: 'error' }, status)

/** Anyone may have written the file, so a browser must not run it under this origin. */
const fileReply = (body: Uint8Array): Reply => ({
  headers: { 'content-type': 'application/octet-stream', 'content-security-policy': 'sandbox' },
  body,
})

function decodeName(name: string): string {
  try {
    return decodeURIComponent(name)
  } catch {
    return name
  }
}

async function readUpload(request: IncomingMessage): Promise<ImportCandidate[]> {
  const parts: { path: string; chunks?: Buffer[] }[] = []
  let size = 0
  const keep = (chunks: Buffer[] | undefined, chunk: Buffer): void => {
    size += chunk.length
    if (size <= MAX_UPLOAD_BYTES) chunks?.push(chunk)
  }
  const form = busboy({ headers: request.headers, preservePath: true, defParamCharset: 'utf8' })
  form.on('file', (_, stream, { filename = '', mimeType }) => {
    const chunks = mimeType === 'application/x-directory' ? undefined : []
    parts.push({ path: decodeName(filename), chunks })
    stream.on('data', (chunk: Buffer) => keep(chunks, chunk)).on('error', () => {})
  })
  form.on('field', (_, value, { valueTruncated }) => {
    if (valueTruncated) form.destroy(new Error('a part over 1 MB needs a filename'))
    parts.push({ path: '', chunks: [Buffer.from(value)] })
  })
  await pipeline(request, form)
  if (size > MAX_UPLOAD_BYTES) throw new Error(`the upload is over ${MAX_UPLOAD_BYTES} bytes`)
  if (parts.length === 0) throw new Error("file argument 'path' is required")
  return parts.map(({ path, chunks }) =>
    chunks ? { path, content: Buffer.concat(chunks) } : { path },
  )
}

async function add(
  ipfs: IpfsNode,
  request: IncomingMessage,
  query: URLSearchParams,
): Promise<Reply> {
  const flag = (name: string): boolean | undefined =>
    query.has(name) ? query.get(name) !== 'false' : undefined
  const wrapWithDirectory = flag('wrap-with-directory') ?? flag('w')
  const options = {
    cidVersion: query.get('cid-version') === '1' ? 1 : 0,
    rawLeaves: flag('raw-leaves'),
    wrapWithDirectory,
  } as const
  // Without a folder around them, entries with different roots are separate imports.
  const imports = new Map<string | number, ImportCandidate[]>()
  for (const [at, entry] of (await readUpload(request)).entries()) {
    const root = wrapWithDirectory ? '' : (entry.path?.split('/').find(Boolean) ?? at)
    imports.set(root, [...(imports.get(root) ?? []), entry])
  }
  let body = ''
  for (const entries of imports.values()) {
    for (const { path, cid, size } of await ipfs.addAll(entries, options)) {
      const name = path || (wrapWithDirectory ? '' : `${cid}`)
      body += `${JSON.stringify({ Name: name, Hash: `${cid}`, Size: `${size}` })}\n`
    }
  }
  // Without it, the client in older graph-cli releases takes the lines for a single value.
  return { headers: { 'x-chunked-output': '1' }, body }
}

async function command(ipfs: IpfsNode, request: IncomingMessage, url: URL): Promise<Reply> {
  const name = url.pathname.replace(/^\/api\/v0\/|\/$/g, '')
  const links = url.searchParams.getAll('arg')
  const [link = ''] = links
  if (WRITES.includes(name)) {
    if (isFromOtherOrigin(request)) return refusal('Web pages may not write to this node', 403)
    if (request.method !== 'POST') return refusal(`${name} needs a POST request`, 405)
  }
  switch (name) {
    case 'version':
      return jsonReply({ Version: '0.0.0', System: 'turnout' })
    case 'add':
      return add(ipfs, request, url.searchParams)
    case 'pin/add':
      // Nothing is ever collected, so a file that is here is pinned.
      for (const each of links) await ipfs.block(each)
      return jsonReply({ Pins: links.map((each) => each.replace(/^\/ipfs\//, '')) })
    case 'cat':
      return fileReply(await ipfs.cat(link))
    case 'block/get':
      return fileReply(await ipfs.block(link))
    default:
      return refusal(`The command \`${name}\` is not supported`, 404)
  }
}

async function gateway(ipfs: IpfsNode, request: IncomingMessage, url: URL): Promise<Reply> {
  const link = decodeName(url.pathname)
  const isRaw = url.searchParams.get('format') === 'raw'
  // Graph Node tells a gateway from other servers by this answer.
  const isProbe = request.headers['cache-control'] === 'only-if-cached'
  try {
    return fileReply(await (isRaw || isProbe ? ipfs.block(link) : ipfs.cat(link)))
  } catch (error) {
    return refusal(reasonOf(error), isProbe ? 412 : error instanceof NotStoredError ? 404 : 400)
  }
}

export function createIpfsHandler(ipfs: IpfsNode): RequestListener {
  return replying(async (request) => {
    const url = new URL(`http://localhost${request.url?.replace(/^\/+/, '/')}`)
    if (url.pathname.startsWith('/api/v0/')) {
      const isReadPreflight = request.method === 'OPTIONS' && !url.pathname.includes('add')
      if (isReadPreflight) return { body: '' }
      return command(ipfs, request, url).catch((error) => refusal(reasonOf(error), 500))
    }
    if (url.pathname.startsWith('/ipfs/')) return gateway(ipfs, request, url)
    return refusal('Files are at /ipfs/<CID>, and the API is at /api/v0', 404)
  }, OPEN_TO_PAGES)
}
