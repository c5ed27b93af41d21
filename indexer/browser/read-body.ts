import { concatBytes } from '../core/bytes.ts'

interface Watch {
  /** How long the server may send nothing. A slow download may take any time. */
  readonly silenceMs: number
  readonly signal?: AbortSignal
  /** Told how many bytes have come so far. It may throw to end the request. */
  onBytes?(count: number): void
}

/** Fetches a whole response. Like `fetch`, it throws a `TypeError` if the connection fails. */
export async function readBody(
  url: string | URL,
  init: RequestInit,
  { silenceMs, signal, onBytes }: Watch,
): Promise<{ response: Response; bytes: Uint8Array<ArrayBuffer> }> {
  const request = new AbortController()
  const abort = (): void => request.abort()
  let timer = setTimeout(abort, silenceMs)
  signal?.addEventListener('abort', abort)
  try {
    const response = await fetch(url, { ...init, signal: request.signal })
    const reader = response.body?.getReader()
    const chunks: Uint8Array[] = []
    for (let count = 0; ; ) {
      clearTimeout(timer)
      timer = setTimeout(abort, silenceMs)
      const chunk = (await reader?.read())?.value
      if (!chunk) return { response, bytes: concatBytes(chunks) }
      chunks.push(chunk)
      count += chunk.length
      onBytes?.(count)
    }
  } catch (error) {
    abort()
    throw error
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', abort)
  }
}
