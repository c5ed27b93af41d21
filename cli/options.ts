import { InvalidArgumentError } from 'commander'
import { type Address, isAddress } from 'viem'
import { tidyName } from '../src/domain/person-name.ts'
import { isWebUrl } from './urls.ts'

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
  if (isWebUrl(url)) return url
  throw new InvalidArgumentError('It must be an http or https URL.')
}

/** One line that is not blank. */
export function parseText(text: string): string {
  const line = tidyName(text)
  if (line) return line
  throw new InvalidArgumentError('It must not be blank.')
}

/** A place that paths can be added to. A route or a query after it is dropped. */
export function parseSiteUrl(text: string): string {
  const { origin, pathname } = new URL(parseUrl(text))
  return origin + pathname.replace(/\/*(index\.html)?$/, '/')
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
