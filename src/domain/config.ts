import { type Hex, parseAddress, parseEventId } from './hex.ts'

export interface TokenConfig {
  address: Hex
  symbol: string
  decimals: number
}

/** Who pays the fees of accounts that have no wallet. */
export interface SponsorConfig {
  /** An ERC-4337 bundler for EntryPoint 0.8. */
  bundlerUrl: string
  /** An ERC-7677 paymaster service. */
  paymasterUrl: string
  /** Passed to the paymaster as it stands, such as the id of a spending policy. */
  context?: Record<string, unknown>
}

/** Someone whom the organiser vouches for to receive no-shows' deposits. */
export interface Cause {
  name: string
  address: Hex
}

/** What makes a site its organiser's own. */
export interface SiteIdentity {
  name?: string
  headline?: string
  /** A path in the site's folder. */
  logo?: string
  /** `#rrggbb` */
  accent?: string
  /** Where the site's folder is served. */
  url?: string
  /** Whose events the site shows. With none, everyone's. */
  hosts?: Hex[]
  hiddenEvents?: Hex[]
  causes?: Cause[]
}

/** The site's `config.json`. One build serves any chain, contract and subgraph. */
export interface SiteConfig {
  version: 1
  chain: {
    id: number
    name: string
    rpcUrls: string[]
    nativeCurrency: { name: string; symbol: string; decimals: number }
    explorerUrl?: string
  }
  contract: Hex
  startBlock: number
  /** Empty only with `browserIndex`. */
  subgraphUrls: string[]
  /** Runs the subgraph in the browser, from a snapshot at this path in the site's folder. */
  browserIndex?: { snapshot: string }
  site?: SiteIdentity
  /** The service that sends updates by email. */
  notifyUrl?: string
  statusUrl?: string
  ipfsUrl?: string
  tokens: TokenConfig[]
  /** The token that a new event's deposit starts in. Without it, the chain's coin. */
  defaultToken?: Hex
  sponsor?: SponsorConfig
  /** Where a guest can buy money. `{address}` in it stands for their account. */
  onRampUrl?: string
  ens?: { rpcUrl: string; universalResolver?: Hex }
  /** Dropped unless the chain is local. */
  demo?: { accounts: { address: Hex; label: string }[]; inboxUrl?: string }
}

export class ConfigError extends Error {
  override name = 'ConfigError'
}

const LOCAL_CHAIN_ID = 31337

export function isLoopback(url: string): boolean {
  return ['localhost', '127.0.0.1', '[::1]'].includes(new URL(url).hostname)
}

// Checked by hand: a schema library would take a tenth of the first page's JavaScript budget.
type Reader<T> = (value: unknown, path: string) => T

function reader<T>(expected: string, read: (value: unknown) => T | undefined): Reader<T> {
  return (value, path) => {
    const result = read(value)
    if (result !== undefined) return result
    const found = value === undefined ? 'missing' : JSON.stringify(value).slice(0, 80)
    throw new ConfigError(`In config.json, ${path} must be ${expected}, but it is ${found}.`)
  }
}

const text = reader('text', (value) => (typeof value === 'string' && value ? value : undefined))
const count = reader('a whole number', (value) =>
  typeof value === 'number' && Number.isSafeInteger(value) && value >= 0 ? value : undefined,
)
const address = reader('an address', (value) => parseAddress(String(value)))
const url = reader('an http or https URL', (value) =>
  typeof value === 'string' && /^https?:\/\//i.test(value) && URL.canParse(value)
    ? value
    : undefined,
)
const eventId = reader('an event’s id', (value) => parseEventId(String(value)))
const matching = (expected: string, pattern: RegExp): Reader<string> =>
  reader(expected, (value) =>
    typeof value === 'string' && pattern.test(value) ? value : undefined,
  )
const ownFile = matching('a path in the site’s folder', /^(?!\/|.*\.\.)[^:?#\\]+$/)
const record = reader('an object', (value) =>
  value && typeof value === 'object' ? (value as Record<string, unknown>) : undefined,
)

function optional<T>(read: Reader<T>): Reader<T | undefined> {
  return (value, path) => (value === undefined || value === null ? undefined : read(value, path))
}

function list<T>(read: Reader<T>, minimum: 0 | 1): Reader<T[]> {
  const items = reader(minimum ? 'a list with at least one entry' : 'a list', (value) =>
    Array.isArray(value) && value.length >= minimum ? (value as unknown[]) : undefined,
  )
  return (value, path) => items(value, path).map((item, i) => read(item, `${path}[${i}]`))
}

function shape<T>(readers: { [Key in keyof T]: Reader<T[Key]> }): Reader<T> {
  return (value, path) => {
    const fields = record(value, path || 'the top level')
    const entries = Object.entries<Reader<unknown>>(readers).map(([key, read]) => [
      key,
      read(fields[key], path ? `${path}.${key}` : key),
    ])
    return Object.fromEntries(entries) as T
  }
}

const siteConfig = shape({
  version: reader('1, the only one this release reads', (value) =>
    value === 1 ? (1 as const) : undefined,
  ),
  chain: shape({
    id: count,
    name: text,
    rpcUrls: list(url, 1),
    nativeCurrency: shape({ name: text, symbol: text, decimals: count }),
    explorerUrl: optional(url),
  }),
  contract: address,
  startBlock: count,
  subgraphUrls: list(url, 0),
  browserIndex: optional(shape({ snapshot: ownFile })),
  site: optional(
    shape({
      name: optional(text),
      headline: optional(text),
      logo: optional(ownFile),
      accent: optional(matching('a colour such as #0a7d55', /^#[\da-f]{6}$/i)),
      url: optional(url),
      hosts: optional(list(address, 0)),
      hiddenEvents: optional(list(eventId, 0)),
      causes: optional(list(shape({ name: text, address }), 0)),
    }),
  ),
  notifyUrl: optional(url),
  statusUrl: optional(url),
  ipfsUrl: optional(url),
  tokens: optional(list(shape({ address, symbol: text, decimals: count }), 0)),
  defaultToken: optional(address),
  sponsor: optional(shape({ bundlerUrl: url, paymasterUrl: url, context: optional(record) })),
  onRampUrl: optional(url),
  ens: optional(shape({ rpcUrl: url, universalResolver: optional(address) })),
  demo: optional(
    shape({ accounts: list(shape({ address, label: text }), 1), inboxUrl: optional(url) }),
  ),
})

export function parseConfig(json: string): SiteConfig {
  let value: unknown
  try {
    value = JSON.parse(json.replace(/^\uFEFF/, ''))
  } catch (cause) {
    throw new ConfigError(`config.json is not valid JSON: ${(cause as Error).message}`, { cause })
  }
  const config = siteConfig(value, '')
  if (!config.browserIndex) list(url, 1)(config.subgraphUrls, 'subgraphUrls')
  const isLocal = config.chain.id === LOCAL_CHAIN_ID && config.chain.rpcUrls.every(isLoopback)
  return { ...config, tokens: config.tokens ?? [], demo: isLocal ? config.demo : undefined }
}
