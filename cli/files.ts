import { mkdirSync, renameSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'

/** A reader, or a start after a crash, finds the old content or the new, never a part. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(`${path}.tmp`, content, { flush: true })
  renameSync(`${path}.tmp`, path)
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`
}

export function writeJson(path: string, value: unknown): void {
  writeAtomically(path, jsonText(value))
}

/** Decodes UTF-8, or the UTF-16 that Windows tools write and mark in the first two bytes. */
export function decodeText(bytes: Uint8Array, name = 'The file'): string {
  const encoding = { 255: 'utf-16le', 254: 'utf-16be' }[bytes[0] ?? 0] ?? 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch (cause) {
    throw new Error(`${name} is not valid ${encoding.toUpperCase()}. Save it as UTF-8.`, { cause })
  }
}
