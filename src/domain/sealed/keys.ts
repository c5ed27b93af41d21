// How every key follows from an account. docs/privacy.md gives the derivation, which never changes.
import { hkdf } from '@noble/hashes/hkdf'
import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex, hexToBytes, parseSignature, type TypedDataDefinition } from 'viem'
import type { Hex } from '../hex.ts'

function derive(secret: Hex, purpose: string): Hex {
  return bytesToHex(hkdf(sha256, hexToBytes(secret), undefined, `turnout:1:${purpose}`, 32))
}

/** What an account signs. Whoever has the signature has its keys on this contract. */
export function keysTypedData(chainId: number, contract: Hex, account: Hex): TypedDataDefinition {
  return {
    domain: { name: 'Turnout', version: '1', chainId, verifyingContract: contract },
    types: {
      Keys: [
        { name: 'purpose', type: 'string' },
        { name: 'account', type: 'address' },
      ],
    },
    primaryType: 'Keys',
    message: {
      purpose:
        'Unlock guest lists and private addresses. This moves no money. Sign it only on the site where you host or RSVP.',
      account,
    },
  }
}

/** From `r` and `s` alone, since wallets write the last byte in two ways. */
export function accountKeyOf(signature: Hex): Hex {
  const { r, s } = parseSignature(signature)
  return derive(`${r}${s.slice(2)}`, 'account')
}

/** Opens all that is sealed in one event. Its host and co-hosts hold it. */
export const hostKeyOf = (accountKey: Hex, eventId: Hex): Hex =>
  derive(accountKey, `host:${eventId}`)

/** The seed of the key to which hosts seal what they share with this guest. */
export const guestSeedOf = (accountKey: Hex, eventId: Hex): Hex =>
  derive(accountKey, `guest:${eventId}`)

/** The seed of the key for names. Door staff get this alone. */
export const nameSeedOf = (hostKey: Hex): Hex => derive(hostKey, 'names')

export const answerSeedOf = (hostKey: Hex): Hex => derive(hostKey, 'answers')

/** Opens the private place and announcements. Invited and approved guests get it. */
export const sharedKeyOf = (hostKey: Hex): Hex => derive(hostKey, 'shared')

/** The private key that signs passes, after so many replacements of the link. */
export const invitationKeyOf = (hostKey: Hex, replacements: number): Hex =>
  derive(hostKey, `invitation:${replacements}`)
