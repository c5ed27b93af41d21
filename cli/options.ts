import { InvalidArgumentError } from 'commander'
import { type Address, isAddress } from 'viem'

export function parseCount(text: string): number {
  if (/^\d{1,15}$/.test(text.trim())) return Number(text)
  throw new InvalidArgumentError('It must be a whole number.')
}

export function parsePort(text: string): number {
  if (/^\d+$/.test(text.trim()) && Number(text) <= 65_535) return Number(text)
  throw new InvalidArgumentError('It must be a port, from 0 to 65535.')
}

export function parseUrl(text: string): string {
  const url = text.trim()
  if (/^https?:\/\//i.test(url) && URL.canParse(url)) return url
  throw new InvalidArgumentError('It must be an http or https URL.')
}

export function parseAddress(text: string): Address {
  const address = text.trim().toLowerCase()
  if (isAddress(address)) return address
  throw new InvalidArgumentError('It must be an address: 0x and 40 hex digits.')
}

export function parseJsonObject(text: string): Record<string, unknown> {
  try {
    const value = JSON.parse(text)
    if (value && typeof value === 'object' && !Array.isArray(value)) return value
  } catch {}
  throw new InvalidArgumentError(`It must be a JSON object, such as '{"policyId":"abc"}'.`)
}

/** For a flag that may be given more than once. */
export function repeated<T>(parse: (text: string) => T): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)]
}
