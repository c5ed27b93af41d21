import { isDeepStrictEqual } from 'node:util'
import type { SiteConfig } from '../../src/domain/config.ts'
import type { ConfigFile } from '../site-folder.ts'
import { SNAPSHOT_PATH } from '../snapshot/path.ts'
import type { DeployFlags, FlagName, RememberedFlags } from './flags.ts'

type Json = Record<string, unknown>

/** The flags whose value is a field of config.json as it stands. */
const FIELDS = {
  chainName: 'chain.name',
  siteRpc: 'chain.rpcUrls',
  explorer: 'chain.explorerUrl',
  bundler: 'sponsor.bundlerUrl',
  paymaster: 'sponsor.paymasterUrl',
  paymasterContext: 'sponsor.context',
  onRamp: 'onRampUrl',
  ensRpc: 'ens.rpcUrl',
  notify: 'notifyUrl',
  siteName: 'site.name',
  siteUrl: 'site.url',
  headline: 'site.headline',
  accent: 'site.accent',
  host: 'site.hosts',
  hide: 'site.hiddenEvents',
  cause: 'site.causes',
} satisfies Partial<Record<FlagName, string>>

function fieldAt(json: object, path: string): unknown {
  return path.split('.').reduce<unknown>((value, key) => (value as Json | undefined)?.[key], json)
}

function withField(json: Json, path: string, value: unknown): Json {
  const [key = '', ...rest] = path.split('.')
  json[key] =
    rest.length === 0 ? value : withField((json[key] ?? {}) as Json, rest.join('.'), value)
  return json
}

/** The flags that would make this configuration. One that it lacks is there, as undefined. */
export function flagsOf(config: SiteConfig): RememberedFlags {
  const plain = Object.entries(FIELDS).map(([flag, path]) => [flag, fieldAt(config, path)])
  return {
    ...Object.fromEntries(plain),
    // One that is at the bundler's URL goes on following --bundler.
    ...(config.sponsor?.paymasterUrl === config.sponsor?.bundlerUrl && { paymaster: undefined }),
    currency: config.chain.nativeCurrency.symbol,
    token: config.tokens.map(({ address }) => address),
    browserIndex: config.browserIndex !== undefined,
  }
}

/** What a deployment finds out, rather than is told. */
export interface Found
  extends Pick<SiteConfig, 'chain' | 'contract' | 'subgraphUrls' | 'tokens' | 'defaultToken'> {
  /** Undefined until the contract is on the chain. */
  startBlock: number | undefined
  logo: string | undefined
}

/** The content of config.json. In one that exists, a field that has not changed is not touched. */
export function nextConfig(flags: DeployFlags, found: Found, existing?: ConfigFile): Json {
  const { chain, contract, startBlock, subgraphUrls, tokens, defaultToken, logo } = found
  const values = { ...flags, paymaster: flags.paymaster ?? flags.bundler }
  const browserIndex = existing?.config.browserIndex ?? { snapshot: SNAPSHOT_PATH }
  const keepsCoin = existing?.config.chain.nativeCurrency.symbol === chain.nativeCurrency.symbol
  const fields = {
    contract,
    startBlock,
    subgraphUrls,
    browserIndex: flags.browserIndex ? browserIndex : undefined,
    tokens,
    defaultToken,
    ...(!keepsCoin && { 'chain.nativeCurrency': chain.nativeCurrency }),
    ...Object.fromEntries(
      Object.entries(FIELDS)
        .map(([flag, path]) => [path, values[flag as FlagName]])
        .filter(([, value]) => value !== undefined),
    ),
    ...(logo && { 'site.logo': logo }),
  }
  const json = structuredClone(existing?.json ?? { version: 1, chain })
  for (const [path, value] of Object.entries(fields)) {
    const isSame = existing && isDeepStrictEqual(fieldAt(existing.config, path), value)
    if (!isSame) withField(json, path, value)
  }
  return json
}

export interface FieldChange {
  path: string
  from: unknown
  to: unknown
}

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export function changedFields(from: unknown, to: unknown, path = ''): FieldChange[] {
  if (isDeepStrictEqual(from, to)) return []
  if (!isObject(from ?? {}) || !isObject(to ?? {})) return [{ path, from, to }]
  const [before, after] = [from ?? {}, to ?? {}] as [Json, Json]
  return Object.keys({ ...before, ...after }).flatMap((key) =>
    changedFields(before[key], after[key], path ? `${path}.${key}` : key),
  )
}
