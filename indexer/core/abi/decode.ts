// As lenient as Graph Node's decoder: unused bits and trailing bytes are not checked, and invalid
// UTF-8 is replaced. A stricter library would skip logs that Graph Node hands to a mapping.
import { bytesOf, utf8Text } from '../bytes.ts'
import { AbiError, type AbiType, type AbiValue } from './types.ts'

const WORD = 32

/** Offsets may all point at the same data, so a short input can stand for a huge value. */
const MAX_VALUES = 2_000_000

/** The bytes that a type takes in place, or `undefined` if it is stored behind an offset. */
function staticSize(type: AbiType): number | undefined {
  switch (type.kind) {
    case 'string':
    case 'bytes':
    case 'array':
      return undefined
    case 'fixedArray': {
      const size = staticSize(type.item)
      return size === undefined ? undefined : size * type.length
    }
    case 'tuple': {
      const total = type.items.reduce((sum, item) => sum + (staticSize(item) ?? Number.NaN), 0)
      return Number.isNaN(total) ? undefined : total
    }
    default:
      return WORD
  }
}

class Decoder {
  readonly #hex: string
  #budget = MAX_VALUES

  constructor(hex: string) {
    this.#hex = hex
  }

  sequence(types: readonly AbiType[], start: number): AbiValue[] {
    const values: AbiValue[] = []
    let head = start
    for (const type of types) {
      const size = staticSize(type)
      values.push(this.#value(type, size === undefined ? start + this.#count(head) : head))
      head += size ?? WORD
    }
    return values
  }

  #value(type: AbiType, at: number): AbiValue {
    const { kind } = type
    switch (kind) {
      case 'address':
        return { kind, value: this.#slice(at + 12, 20) }
      case 'fixedBytes':
        return { kind, value: this.#slice(at, WORD).slice(0, type.size) }
      case 'bool':
        return { kind, value: this.#word(at) !== 0n }
      case 'uint':
        return { kind, value: this.#word(at) }
      case 'int':
        return { kind, value: BigInt.asIntN(256, this.#word(at)) }
      case 'bytes':
        return { kind, value: this.#slice(at + WORD, this.#count(at)) }
      case 'string':
        return { kind, value: utf8Text(this.#slice(at + WORD, this.#count(at))) }
      case 'array':
        return { kind, value: this.#repeated(type.item, this.#count(at), at + WORD) }
      case 'fixedArray':
        return { kind, value: this.#repeated(type.item, type.length, at) }
      case 'tuple':
        return { kind, value: this.sequence(type.items, at) }
    }
  }

  #repeated(item: AbiType, length: number, at: number): AbiValue[] {
    this.#spend(length)
    return this.sequence(new Array<AbiType>(length).fill(item), at)
  }

  #spend(values: number): void {
    this.#budget -= values
    if (this.#budget < 0) throw new AbiError('the data holds too many values')
  }

  #require(bytes: number): void {
    if (2 + 2 * bytes > this.#hex.length) throw new AbiError('the data is too short')
  }

  #slice(at: number, length: number): Uint8Array {
    this.#require(at + length)
    this.#spend(length / WORD)
    return bytesOf(this.#hex, at, length)
  }

  #word(at: number): bigint {
    this.#require(at + WORD)
    return BigInt(`0x${this.#hex.slice(2 + 2 * at, 2 + 2 * (at + WORD))}`)
  }

  /** An offset or a length. */
  #count(at: number): number {
    return Number(this.#word(at))
  }
}

/** Decodes a list of parameters from `0x…`. Gives `undefined` if the data does not hold them. */
export function decodeValues(types: readonly AbiType[], hex: string): AbiValue[] | undefined {
  try {
    return new Decoder(hex).sequence(types, 0)
  } catch (error) {
    if (error instanceof AbiError) return undefined
    throw error
  }
}
