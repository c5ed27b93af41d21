import { BaseError } from 'viem'

/** For text that quotes the command line, where a private key may have been typed by mistake. */
export function withoutKeys(text: string): string {
  return text.replace(/[\da-f]{64,}/gi, '…')
}

/** One plain sentence. viem's full message quotes the RPC URL, which may hold an API key. */
export function describeError(error: unknown): string {
  if (error instanceof BaseError) {
    return [error.shortMessage.split('\n')[0], error.details].filter(Boolean).join(' ')
  }
  return error instanceof Error ? error.message : String(error)
}
