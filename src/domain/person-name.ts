import { byteLength, tooLong } from './byte-limit.ts'

export const NAME_BYTES = 120

/** One line, without the marks that would turn the text around it backwards. */
export function tidyName(typed: string): string {
  return typed
    .replace(/[\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
}

/** A name that anyone may have written. Undefined if it is too long, or has nothing to see. */
export function readName(written: string | null | undefined): string | undefined {
  const name = tidyName(written ?? '')
  return /[^\s\p{DI}\p{M}\u2800\ufffd]/u.test(name) && byteLength(name) <= NAME_BYTES
    ? name
    : undefined
}

/** Why a typed name cannot be sent. An empty one is no fault here. */
export function nameProblem(typed: string): string | undefined {
  const name = tidyName(typed)
  if (name === '' || readName(name)) return undefined
  return tooLong(name, NAME_BYTES) ?? 'That has no letter or sign that anyone could see.'
}
