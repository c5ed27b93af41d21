import { bytesOf, concatBytes, utf8Bytes } from '../bytes.ts'
import { AbiError, type AbiType, type AbiValue } from './types.ts'

const WORD = 32

const word = (value: bigint | number): Uint8Array =>
  bytesOf(`0x${BigInt.asUintN(256, BigInt(value)).toString(16).padStart(64, '0')}`)

const padded = (bytes: Uint8Array): Uint8Array =>
  concatBytes([bytes], Math.ceil(bytes.length / WORD) * WORD)

function isDynamic({ kind, value }: AbiValue): boolean {
  if (kind === 'tuple' || kind === 'fixedArray') return value.some(isDynamic)
  return kind === 'bytes' || kind === 'string' || kind === 'array'
}

function encodeValue({ kind, value }: AbiValue): Uint8Array {
  switch (kind) {
    case 'address':
      return concatBytes([new Uint8Array(12), value])
    case 'fixedBytes':
      return concatBytes([value], WORD)
    case 'bool':
      return word(value ? 1 : 0)
    case 'int':
    case 'uint':
      return word(value)
    case 'bytes':
      return concatBytes([word(value.length), padded(value)])
    case 'string':
      return encodeValue({ kind: 'bytes', value: utf8Bytes(value) })
    case 'array':
      return concatBytes([word(value.length), encodeValues(value)])
    default:
      return encodeValues(value)
  }
}

/** Encodes a list of parameters by the kinds that the values carry. */
export function encodeValues(values: readonly AbiValue[]): Uint8Array {
  const parts = values.map((value) => ({ bytes: encodeValue(value), dynamic: isDynamic(value) }))
  let offset = parts.reduce((sum, { bytes, dynamic }) => sum + (dynamic ? WORD : bytes.length), 0)
  const heads = parts.map(({ bytes, dynamic }) => {
    if (!dynamic) return bytes
    offset += bytes.length
    return word(offset - bytes.length)
  })
  return concatBytes([...heads, ...parts.flatMap(({ bytes, dynamic }) => (dynamic ? bytes : []))])
}

function fits(type: AbiType | undefined, { kind, value }: AbiValue): boolean {
  if (type?.kind !== kind) return false
  if (kind === 'uint' && type.kind === kind) return BigInt.asUintN(type.size, value) === value
  if (kind === 'int' && type.kind === kind) return BigInt.asIntN(type.size, value) === value
  if (kind === 'fixedBytes' && type.kind === kind) return value.length <= type.size
  if (kind === 'tuple' && type.kind === kind) return allFit(type.items, value)
  if (kind === 'array' && type.kind === kind) return value.every((item) => fits(type.item, item))
  if (kind === 'fixedArray' && type.kind === kind) {
    return value.length === type.length && value.every((item) => fits(type.item, item))
  }
  return true
}

const allFit = (types: readonly AbiType[], values: readonly AbiValue[]): boolean =>
  types.length === values.length && values.every((value, at) => fits(types[at], value))

export function encodeArguments(
  types: readonly AbiType[],
  values: readonly AbiValue[],
): Uint8Array {
  if (!allFit(types, values)) throw new AbiError("the arguments do not fit the function's types")
  return encodeValues(values)
}
