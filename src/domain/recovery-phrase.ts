// How a passkey gives an account. docs/accounts.md has the derivation, which never changes.
import { hkdf } from '@noble/hashes/hkdf'
import { sha256 } from '@noble/hashes/sha2'
import { entropyToMnemonic, generateMnemonic, validateMnemonic } from '@scure/bip39'
import { wordlist } from '@scure/bip39/wordlists/english'
import { toHex } from 'viem'
import { mnemonicToAccount, type PrivateKeyAccount, privateKeyToAccount } from 'viem/accounts'

/** What the passkey's PRF is asked for. */
export const PRF_INPUT: Uint8Array<ArrayBuffer> = new TextEncoder().encode('turnout:1:passkey')

const ENTROPY_BYTES = 16
const WORD_COUNTS = [12, 15, 18, 21, 24]

export function phraseOf(prfOutput: Uint8Array): string {
  const entropy = hkdf(sha256, prfOutput, undefined, 'turnout:1:phrase', ENTROPY_BYTES)
  return entropyToMnemonic(entropy, wordlist)
}

export function randomPhrase(): string {
  return generateMnemonic(wordlist, 8 * ENTROPY_BYTES)
}

/** The first account that a wallet shows for the phrase. */
export function signerOf(phrase: string): PrivateKeyAccount {
  return privateKeyToAccount(toHex(mnemonicToAccount(phrase).getHdKey().privateKey as Uint8Array))
}

export type PhraseReading =
  { phrase: string; problem?: undefined } | { phrase?: undefined; problem: string }

/** Reads a phrase in any letter case, with or without numbers, commas and line breaks. */
export function readPhrase(typed: string): PhraseReading {
  const text = typed.normalize('NFKC').replace(/\p{Cf}/gu, '')
  const words = text.toLowerCase().match(/\p{L}+/gu) ?? []
  const unknown = words.findIndex((word) => !wordlist.includes(word))
  if (unknown >= 0) {
    return { problem: `Word ${unknown + 1} is not one that phrases use. Check its spelling.` }
  }
  if (!WORD_COUNTS.includes(words.length)) {
    return { problem: `A phrase has 12 words, and this has ${words.length}.` }
  }
  const phrase = words.join(' ')
  if (validateMnemonic(phrase, wordlist)) return { phrase }
  return { problem: 'These words do not make a phrase. Check each one, and their order.' }
}
