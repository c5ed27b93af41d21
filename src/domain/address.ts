// Addresses as wallets, explorers and people write them. `hex.ts` has the strict reader, for
// configuration and for the pages that load first.
import { type ChainMark, chainCalled, chainOfHost, isChain, knownChain } from './chain-names.ts'
import type { SiteConfig } from './config.ts'
import type { Hex } from './hex.ts'

/** What one word or link names. A request to pay in a token names a person and the token. */
export interface Mention {
  /** An address or an ENS name, in lower case. */
  account?: string
  token?: Hex
  chain?: ChainMark
}

export type AddressReading =
  | { address: Hex; name?: undefined; chain?: ChainMark; problem?: undefined }
  | { address?: undefined; name: string; chain?: ChainMark; problem?: undefined }
  | { address?: undefined; name?: undefined; chain?: undefined; problem: string }

/** Not the start of anything longer, such as a hash, even one that is cut short. */
const HEX = '0x[0-9a-f]{40}(?![0-9a-z]|\\.{3})'
const ADDRESS = new RegExp(`(?<![0-9a-z])${HEX}`, 'g')
const ACCOUNT = `(${HEX}|[^\\s@:/?&#=]{1,200}\\.eth(?![\\w.-]))`
const NAME = /^[^\s@:/]{1,200}\.[^\s@.:/]{2,63}$/
const ATTEMPT = /(?<![0-9a-z])0x([0-9a-z]{0,200})(\.{2,})?/g

/** EIP-681, and MetaMask's web links to the same. */
const PAYMENT = new RegExp(
  `(?:ethereum:(?://)?|/send/)(?:pay-)?${ACCOUNT}(?:@[\\w:-]+)?(?:/(\\w+))?`,
)
const PERSON = new RegExp(`[?&](?:safe|a|address|holder|to)=(?:[\\w-]+:){0,2}${ACCOUNT}`)
const REFERRAL = /[?&](?:ref|referr?er|referral)=[^&#]*/g
const TOKEN = new RegExp(`(?:/(?:tokens?|nft|assets|erc\\d+)[/:](?:[\\w-]+/)?|=c\\d+_t)(${HEX})`)
const PROFILE = new RegExp(`(?:/(?:address|accounts?|profile|name)|ens\\.domains)/${ACCOUNT}`)

const CHAIN_ID =
  /eip155:(\d+)|(?:[0-9a-f]{40}|\.eth)@([\w-]+)(?![\w.:-])|[?&]chain_?(?:id)?=([\w-]+)/
const PREFIX = /(?<![\w.-])([a-z][\w-]{0,31}):0x/
/** Words before a colon that say what follows, and not on which chain. */
const LABEL = /^(ethereum|ethr|evm|addr|address|wallet|account|safe|token|contract|guest|to|from)$/
/** Trust Wallet's links give SLIP-44 coin types. */
const COIN = /[?&](?:coin=|asset=c)(\d+)/
const COINS: Record<string, string> = { 60: '1', 966: '137', 10000070: '10', 10042221: '42161' }

function percentDecoded(run: string): string {
  try {
    return decodeURIComponent(run)
  } catch {
    return run
  }
}

/** In lower case, and without what copying adds: quotes, invisible marks, wide forms, escapes. */
export function cleaned(text: string): string {
  return text
    .replace(/(?:%[0-9a-f]{2}){1,64}/gi, percentDecoded)
    .normalize('NFKC')
    .replace(/[\p{Cf}\p{Default_Ignorable_Code_Point}]/gu, '')
    .replace(/\p{Cc}/gu, ' ')
    .toLowerCase()
    .replace(/0[×х](?=[0-9a-f]{4})/g, '0x')
    .replaceAll('&amp;', '&')
    .trim()
    .replace(/^=?["'`“‘„«<([]{1,3}|["'`”’“»>)\]]{1,3}$/g, '')
    .trim()
}

function chainOf(word: string): ChainMark | undefined {
  const coin = COIN.exec(word)?.[1]
  const prefix = PREFIX.exec(word)?.[1]
  const named =
    CHAIN_ID.exec(word)?.slice(1).find(Boolean) ??
    (coin && (COINS[coin] ?? coin)) ??
    (prefix && !LABEL.test(prefix) ? prefix : undefined)
  if (named) return chainCalled(named)
  const [, host, path = ''] = /^(?:https?:\/\/)?(?:www\.)?([\w-]+\.[\w.:-]+)\/(.*)/.exec(word) ?? []
  if (!host) return undefined
  return path.split('/').map(knownChain).find(Boolean) ?? chainOfHost(host)
}

function mentionsInWord(written: string): Mention[] {
  const word = written.replace(REFERRAL, '')
  if (!/0x[0-9a-f]{40}|\.eth/.test(word)) return []
  const chain = chainOf(word)
  const person = PERSON.exec(word)?.[1]
  const [, target, call] = PAYMENT.exec(word) ?? []
  // With a function, the target is a contract. Only a transfer's argument is someone to pay.
  if (call) {
    const token = target?.match(ADDRESS)?.[0] as Hex | undefined
    return [{ account: call === 'transfer' ? person : undefined, token, chain }]
  }
  const token = TOKEN.exec(word)?.[1] as Hex | undefined
  const account = target ?? PROFILE.exec(word)?.[1] ?? person
  if (account || token) return [{ account, token, chain }]
  return (word.match(ADDRESS) ?? []).map((address) => ({ account: address, chain }))
}

/** Everything that a text names, in order. A name counts only alone or in a link. */
export function mentionsIn(written: string): Mention[] {
  const text = cleaned(written)
  // Wallets show an address in groups, and mail breaks it across lines.
  const joined = text.replace(/\s/g, '')
  if (/^(0x)?[0-9a-f]{40}$/.test(joined)) return [{ account: `0x${joined.slice(-40)}` }]
  if (/^0x[0-9a-f]{64}$/.test(joined)) return []
  const isName = NAME.test(text) && (text.endsWith('.eth') || !text.includes('0x'))
  if (isName) return [{ account: text }]
  return text
    .replace(/(?<=[0-9a-f]{40})\s(?=[0-9a-f]{24}\b)/g, '')
    .replace(/(?<![\w-])([\w-]{2,20}): (?=0x)/g, (all, word) =>
      knownChain(word) ? `${word}:` : all,
    )
    .split(/[\s"'`“”‘’<>()[\]{},;|]+/)
    .flatMap(mentionsInWord)
}

/** What is wrong with a text that starts an address and holds none. */
export function whyNoAddress(written: string): string | undefined {
  const text = cleaned(written)
  if (mentionsIn(text).some(({ token }) => token)) {
    return 'This link is to a token or another contract, not to a wallet.'
  }
  const attempts = [...text.replace(/(?<=[0-9a-f]) (?=[0-9a-f]{4})/g, '').matchAll(ATTEMPT)]
  const [, digits, dots] = attempts.find(([all]) => all.length > 4) ?? []
  if (digits === undefined) return undefined
  if (dots) return 'This address is abbreviated.'
  if (/[^0-9a-f]/.test(digits)) return 'An address has only 0–9 and a–f after 0x.'
  const count = `An address has 40 characters after 0x, and this has ${digits.length}.`
  return digits.length === 64 ? `${count} It may be a transaction hash.` : count
}

/** The one wallet that a field, a link or a QR code names, or else the one token. */
export function readAddress(text: string, wanted: 'wallet' | 'token' = 'wallet'): AddressReading {
  const found = mentionsIn(text).flatMap(({ account, token, chain }) => {
    const value = wanted === 'token' ? (token ?? account) : account
    return value ? [{ value, chain }] : []
  })
  const value = found[0]?.value
  if (!value) {
    // A few characters are a start, not a mistake to explain.
    const mistake = text.trim().length > 6 ? whyNoAddress(text) : undefined
    return { problem: mistake ?? 'Enter an address: 0x and 40 characters from 0–9 and a–f.' }
  }
  if (found.some((other) => other.value !== value)) {
    return { problem: 'There is more than one address here. Enter only the one that you mean.' }
  }
  const chain = found.find((one) => one.chain)?.chain
  return value.includes('.') ? { name: value, chain } : { address: value as Hex, chain }
}

/** Why money must not go by this reading. A contract wallet on one chain may be nobody's on another. */
export function wrongChain(
  { chain: mark }: AddressReading,
  chain: SiteConfig['chain'],
): string | undefined {
  if (!mark || isChain(mark, chain)) return undefined
  const name = mark.id === undefined ? `“${mark.name}”` : mark.name
  return `This address is marked for ${name}, but this site uses another chain, ${chain.name}. If you are sure that it is the same there, enter the 0x address alone.`
}

/** A search for part of an address, without the chain that Safe and others put before it. */
export function addressFragment(text: string): string {
  return cleaned(text).replace(/^(?:[\w-]+:){1,2}(?=0x)/, '')
}
