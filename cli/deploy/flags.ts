import { z } from 'zod'
import { type Hex, parseAddress, parseEventId } from '../../src/domain/hex.ts'

const url = z.url({ protocol: /^https?$/ })
const address = z.custom<Hex>((value) => typeof value === 'string' && parseAddress(value) === value)
const eventId = z.custom<Hex>((value) => typeof value === 'string' && parseEventId(value) === value)

/** The flags that a deployment remembers, under commander's names for them. */
export const rememberedFlags = z
  .object({
    rpc: url,
    keystore: z.string(),
    studio: z.string(),
    graphNode: url,
    ipfs: url,
    name: z.string(),
    network: z.string(),
    browserIndex: z.boolean(),
    queryUrl: z.array(url),
    siteRpc: z.array(url),
    token: z.array(address),
    bundler: url,
    paymaster: url,
    paymasterContext: z.record(z.string(), z.unknown()),
    onRamp: url,
    ensRpc: url,
    chainName: z.string(),
    currency: z.string(),
    explorer: url,
    siteName: z.string(),
    siteUrl: url,
    headline: z.string(),
    logo: z.string(),
    accent: z.string(),
    host: z.array(address),
    hide: z.array(eventId),
    cause: z.array(z.object({ name: z.string(), address })),
    notify: url,
  })
  .partial()

export type RememberedFlags = z.output<typeof rememberedFlags>
export type FlagName = keyof RememberedFlags

/** As typed on the command line. */
export interface GivenFlags extends RememberedFlags {
  chain?: number
  contract?: Hex
  startBlock?: number
  out: string
  dryRun?: boolean
  yes?: boolean
}

/** With what an earlier run was given. */
export interface DeployFlags extends GivenFlags {
  chain: number
}

export const flagNames: FlagName[] = rememberedFlags.keyof().options

/** `siteRpc` is typed as `--site-rpc`. */
export function typedAs(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`
}
