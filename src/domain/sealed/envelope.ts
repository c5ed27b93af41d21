// Sealed bytes stay on the chain for good. docs/privacy.md gives the format, which never changes.
import { xchacha20poly1305 } from '@noble/ciphers/chacha'
import { concatBytes, randomBytes, utf8ToBytes } from '@noble/hashes/utils'
import type { KeyPair } from 'hpke'
import { bytesToHex, hexToBytes } from 'viem'
import type { Hex } from '../hex.ts'
import { hpkeSuite } from './hpke-suite.ts'

const VERSION = Uint8Array.of(1)
const KEY_BYTES = 32
const NONCE_BYTES = 24
const PADDING_MARK = 0x80

/** Where sealed bytes belong. Anywhere else they do not open. */
export interface EventScope {
  chainId: number
  contract: Hex
  eventId: Hex
}

export interface Binding extends EventScope {
  purpose: keyof typeof BLOCK_BYTES
  author: Hex
  /** The one guest for whom it is meant, if any. */
  reader?: Hex
}

/** Each kind is padded to a multiple of this. One block holds any name. */
const BLOCK_BYTES = { name: 128, answers: 256, place: 256, announcement: 256, key: 64 }

function contextOf({ purpose, chainId, contract, eventId, author, reader }: Binding): Uint8Array {
  const parts = ['turnout', VERSION[0], purpose, chainId, contract, eventId, author, reader ?? '']
  return utf8ToBytes(parts.join(':').toLowerCase())
}

function pad(content: Uint8Array, { purpose }: Binding): Uint8Array {
  const block = BLOCK_BYTES[purpose]
  const padded = new Uint8Array(Math.ceil((content.length + 1) / block) * block)
  padded.set(content)
  padded[content.length] = PADDING_MARK
  return padded
}

function unpad(padded: Uint8Array): Uint8Array | undefined {
  const end = padded.findLastIndex((byte) => byte !== 0)
  return padded[end] === PADDING_MARK ? padded.subarray(0, end) : undefined
}

/** What follows the version: a header of so many bytes, and the ciphertext. */
function split(sealed: Hex, headerBytes: number): [Uint8Array, Uint8Array] {
  const bytes = hexToBytes(sealed)
  if (bytes[0] !== VERSION[0]) throw new Error('These bytes are sealed in another version.')
  return [bytes.subarray(1, 1 + headerBytes), bytes.subarray(1 + headerBytes)]
}

export interface SealingKey {
  publicKey: Hex
  pair: KeyPair
}

export async function sealingKey(seed: Hex): Promise<SealingKey> {
  const suite = await hpkeSuite()
  const pair = await suite.DeriveKeyPair(hexToBytes(seed))
  return { pair, publicKey: bytesToHex(await suite.SerializePublicKey(pair.publicKey)) }
}

/** Seals for whoever holds the seed of a public key. */
export async function sealTo(publicKey: Hex, content: Uint8Array, binding: Binding): Promise<Hex> {
  const suite = await hpkeSuite()
  const { encapsulatedSecret, ciphertext } = await suite.Seal(
    await suite.DeserializePublicKey(hexToBytes(publicKey)),
    pad(content, binding),
    { info: contextOf(binding) },
  )
  return bytesToHex(concatBytes(VERSION, encapsulatedSecret, ciphertext))
}

/** Undefined for anything that `sealTo` did not make for this key and binding. */
export async function openWith(
  { pair }: SealingKey,
  sealed: Hex,
  binding: Binding,
): Promise<Uint8Array | undefined> {
  const suite = await hpkeSuite()
  try {
    return unpad(await suite.Open(pair, ...split(sealed, KEY_BYTES), { info: contextOf(binding) }))
  } catch {
    return undefined
  }
}

/** Seals for all who hold the same key. */
export function encrypt(key: Hex, content: Uint8Array, binding: Binding): Hex {
  const nonce = randomBytes(NONCE_BYTES)
  const cipher = xchacha20poly1305(hexToBytes(key), nonce, contextOf(binding))
  return bytesToHex(concatBytes(VERSION, nonce, cipher.encrypt(pad(content, binding))))
}

/** Undefined for anything that `encrypt` did not make with this key and binding. */
export function decrypt(key: Hex, sealed: Hex, binding: Binding): Uint8Array | undefined {
  try {
    const [nonce, ciphertext] = split(sealed, NONCE_BYTES)
    return unpad(xchacha20poly1305(hexToBytes(key), nonce, contextOf(binding)).decrypt(ciphertext))
  } catch {
    return undefined
  }
}
