import type { IncomingMessage } from 'node:http'

export class BodyTooLargeError extends Error {
  override name = 'BodyTooLargeError'

  constructor(maxBytes: number) {
    super(`The request is larger than the limit of ${maxBytes} bytes`)
  }
}

/**
 * The request's body as text. Rejects as soon as it passes the limit. The rest is then read and
 * dropped, so that the client gets the refusal instead of a broken connection.
 */
export function readBody(request: IncomingMessage, maxBytes: number): Promise<string> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0
    request.on('data', (chunk: Buffer) => {
      const wasWithinLimit = size <= maxBytes
      size += chunk.length
      if (size <= maxBytes) chunks.push(chunk)
      else if (wasWithinLimit) reject(new BodyTooLargeError(maxBytes))
    })
    request.on('end', () => resolve(Buffer.concat(chunks).toString()))
    request.on('error', reject)
  })
}
