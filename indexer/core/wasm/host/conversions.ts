import { keccak_256 } from '@noble/hashes/sha3'
import { base58btc } from 'multiformats/bases/base58'
import { utf8Text } from '../../bytes.ts'
import { MappingError } from '../errors.ts'
import { readBigInt } from '../numbers.ts'
import type { HostFunctions } from './types.ts'

/** Encoding takes time by the square of the length, and cannot be cut off. */
const MAX_BASE58_BYTES = 65_536

export function parseAddress(text: string): string | undefined {
  const digits = /^(?:0x)?([\da-fA-F]{40})$/.exec(text)?.[1]
  return digits && `0x${digits.toLowerCase()}`
}

export const conversions: HostFunctions = {
  'typeConversion.bytesToString': ({ heap }, pointer) => {
    const bytes = heap.bytes(pointer)
    const end = bytes.findLastIndex((byte) => byte !== 0) + 1
    return heap.newString(utf8Text(bytes.subarray(0, end)))
  },
  'typeConversion.bytesToHex': ({ heap }, bytes) => heap.newHexText(bytes),
  'typeConversion.bytesToBase58': ({ heap }, pointer) => {
    const bytes = heap.bytes(pointer)
    if (bytes.length <= MAX_BASE58_BYTES) return heap.newString(base58btc.baseEncode(bytes))
    throw new MappingError(`toBase58 takes at most ${MAX_BASE58_BYTES} bytes`)
  },
  'typeConversion.bigIntToString': ({ heap }, x) => heap.newString(`${readBigInt(heap, x)}`),
  // Graph Node drops the sign.
  'typeConversion.bigIntToHex': ({ heap }, x) =>
    heap.newString(`0x${readBigInt(heap, x).toString(16).replace('-', '')}`),
  'typeConversion.stringToH160': ({ heap }, pointer) => {
    const text = heap.string(pointer)
    const address = parseAddress(text)
    if (!address) throw new MappingError(`Failed to convert string to Address: '${text}'`)
    return heap.newHex(address)
  },
  'crypto.keccak256': ({ heap }, bytes) => heap.newBytes(keccak_256(heap.bytes(bytes))),
}
