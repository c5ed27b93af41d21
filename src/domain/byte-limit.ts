export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length
}

/** Why the text cannot be sent, if it takes more than `limit` bytes of UTF-8. */
export function tooLong(text: string, limit: number): string | undefined {
  const bytes = byteLength(text)
  if (bytes <= limit) return undefined
  return `Too long: this takes ${bytes} bytes, and there is room for ${limit}. A plain letter is one byte, an emoji four.`
}
