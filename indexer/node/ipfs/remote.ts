import { reasonOf } from '../../core/errors.ts'

/** Graph Node's limit on a file that a mapping reads. */
export const MAX_FILE_BYTES = 25 * 2 ** 20
const TIMEOUT_MS = 30_000

async function bodyOf(response: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length
    if (size > MAX_FILE_BYTES) throw new Error(`it is larger than ${MAX_FILE_BYTES} bytes`)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** Reads a file from a gateway or, if the server is none, through Kubo's RPC API. */
export async function download(server: string, path: string, stop?: AbortSignal): Promise<Buffer> {
  const base = server.replace(/(\/api\/v0)?\/*$/, '')
  const timeout = AbortSignal.timeout(TIMEOUT_MS)
  const signal = stop ? AbortSignal.any([stop, timeout]) : timeout
  const escaped = path.split('/').map(encodeURIComponent).join('/')
  try {
    let response = await fetch(`${base.replace(/\/ipfs$/, '')}/ipfs/${escaped}`, { signal })
    if (!response.ok) {
      await response.body?.cancel()
      response = await fetch(`${base}/api/v0/cat?arg=${escaped}`, { method: 'POST', signal })
    }
    if (response.ok) return await bodyOf(response)
    await response.body?.cancel()
    throw new Error(`the answer had status ${response.status}`)
  } catch (error) {
    const reason = reasonOf((error as Error).cause ?? error)
    throw new Error(`${path} could not be read from IPFS at ${new URL(base).origin}: ${reason}`)
  }
}
