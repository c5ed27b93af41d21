// What the app sends to the mail service.
import type { TypedDataDefinition } from 'viem'
import type { SiteConfig } from './config.ts'
import type { Hex } from './hex.ts'

export interface EmailRequest {
  account: Hex
  email: string
  /** By the chain's clock, in Unix seconds. */
  signedAt: number
  signature: Hex
  /** The event on whose page it was made. The first mail gives the guest's seat there. */
  event?: Hex
}

export type EmailAnswer = { status: 'unconfirmed' | 'subscribed' } | { error: string }

const MAX_LENGTH = 254
const MAX_LOCAL_LENGTH = 64
/** Without `%` and `!`, which some servers read as a route to another domain, and the `?` of encoded words. */
const LOCAL_PART = /^[\w#$&'*+/=^`{|}~-]+(\.[\w#$&'*+/=^`{|}~-]+)*$/
const DOMAIN = /^([a-z\d]([a-z\d-]{0,61}[a-z\d])?\.)+[a-z][a-z\d-]{0,61}[a-z\d]$/

/** One address as people type or paste it, with its domain in ASCII. Undefined if it is none. */
export function parseEmail(typed: string): string | undefined {
  const text = typed
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/^[^<>@]*<([^<>]*)>$/, '$1')
    .replace(/^mailto:/i, '')
  const [, local = '', written = ''] = /^([^@]+)@([\p{L}\p{M}\p{N}.-]+)$/u.exec(text) ?? []
  const domain = URL.canParse(`http://${written}`) ? new URL(`http://${written}`).hostname : ''
  const email = `${local}@${domain}`
  const fits = local.length <= MAX_LOCAL_LENGTH && email.length <= MAX_LENGTH
  return fits && LOCAL_PART.test(local) && DOMAIN.test(domain) ? email : undefined
}

/** A URL under the service's, which may or may not end in a slash. */
export function serviceLink(notifyUrl: string, path: string): string {
  const { origin, pathname } = new URL(notifyUrl)
  return `${origin}${pathname.replace(/\/*$/, '/')}${path}`
}

/** What the account signs. It names the service, since many sites share one contract. */
export function emailTypedData(
  { chain, contract }: SiteConfig,
  notifyUrl: string,
  { account, email, signedAt }: Omit<EmailRequest, 'signature'>,
): TypedDataDefinition {
  return {
    domain: { name: 'Turnout', version: '1', chainId: chain.id, verifyingContract: contract },
    types: {
      EmailUpdates: [
        { name: 'account', type: 'address' },
        { name: 'email', type: 'string' },
        { name: 'service', type: 'string' },
        { name: 'signedAt', type: 'uint256' },
      ],
    },
    primaryType: 'EmailUpdates',
    message: { account, email, service: serviceLink(notifyUrl, ''), signedAt: BigInt(signedAt) },
  }
}
