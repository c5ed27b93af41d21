import type { IncomingMessage } from 'node:http'

export class BodyTooLargeError extends Error {
  override name = 'BodyTooLargeError'

  constructor(maxBytes: number) {
    super(`The request is larger than the limit of ${maxBytes} bytes`)
  }
}

/**
 * Rejects as soon as the body passes the limit, or says that it will. The rest is then read and
 * dropped, so that the client gets the refusal instead of a broken connection.
 */
export function readBytes(request: IncomingMessage, maxBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    let chunks: Buffer[] | undefined = []
    let size = 0
    const refuse = (): void => {
      chunks = undefined
      reject(new BodyTooLargeError(maxBytes))
    }
    if (Number(request.headers['content-length']) > maxBytes) refuse()
    request.on('data', (chunk: Buffer) => {
      size += chunk.length
      if (chunks && size > maxBytes) refuse()
      chunks?.push(chunk)
    })
    request.on('end', () => resolve(Buffer.concat(chunks ?? [])))
    request.on('error', reject)
  })
}

export const readBody = async (request: IncomingMessage, maxBytes: number): Promise<string> =>
  (await readBytes(request, maxBytes)).toString()
