/** Graph Node takes block numbers as 32-bit integers. */
const MAX_BLOCK = 2 ** 31 - 1

/** Reads `?block=`. Undefined means that the text is no block number. */
export function parseBlockNumber(text: string): number | undefined {
  const digits = text.trim().replace(/^#/, '')
  return /^\d{1,10}$/.test(digits) && Number(digits) <= MAX_BLOCK ? Number(digits) : undefined
}
