import { createHash } from 'node:crypto'

/** For the name of a file, which then changes whenever what it is made from does. */
export function fingerprint(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256')
  for (const part of parts) hash.update(part).update('\0')
  return hash.digest('hex').slice(0, 12)
}
