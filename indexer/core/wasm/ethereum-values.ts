import type { AbiValue } from '../abi/types.ts'
import { MappingError } from './errors.ts'
import type { Heap, Pointer } from './heap.ts'
import { newBigInt, readBigInt } from './numbers.ts'
import { MAX_DEPTH } from './store-values.ts'
import { TYPE } from './type-ids.ts'

/** In the order of graph-ts's `ethereum.ValueKind`. */
const KINDS: readonly AbiValue['kind'][] = [
  'address',
  'fixedBytes',
  'bytes',
  'int',
  'uint',
  'bool',
  'string',
  'fixedArray',
  'array',
  'tuple',
]

export function readAddress(heap: Heap, pointer: Pointer): Uint8Array {
  const bytes = heap.bytes(pointer).slice()
  if (bytes.length === 20) return bytes
  throw new MappingError(`expected an address of 20 bytes, but it has ${bytes.length}`)
}

export function readAbiValue(heap: Heap, pointer: Pointer, depth = 0): AbiValue {
  if (depth > MAX_DEPTH) throw new MappingError('recursion limit reached')
  const kind = KINDS[heap.field(pointer, 0)]
  const payload = heap.field(pointer, 2)
  switch (kind) {
    case 'address':
      return { kind, value: readAddress(heap, payload) }
    case 'fixedBytes':
    case 'bytes': {
      const value = heap.bytes(payload).slice()
      if (kind === 'bytes' || value.length <= 32) return { kind, value }
      throw new MappingError(`fixed bytes hold at most 32 bytes, not ${value.length}`)
    }
    case 'int':
    case 'uint': {
      const value = readBigInt(heap, payload)
      const cut = kind === 'int' ? BigInt.asIntN(256, value) : BigInt.asUintN(256, value)
      if (cut === value) return { kind, value }
      throw new MappingError(`${value} does not fit the type ${kind}256`)
    }
    case 'bool':
      return { kind, value: payload !== 0 }
    case 'string':
      return { kind, value: heap.string(payload) }
    case undefined:
      throw new MappingError(`${heap.field(pointer, 0)} is not a kind of Ethereum value`)
    default:
      return { kind, value: heap.array(payload, (item) => readAbiValue(heap, item, depth + 1)) }
  }
}

function payloadOf(heap: Heap, { kind, value }: AbiValue): number {
  switch (kind) {
    case 'address':
    case 'fixedBytes':
    case 'bytes':
      return heap.newBytes(value)
    case 'int':
    case 'uint':
      return newBigInt(heap, value)
    case 'bool':
      return Number(value)
    case 'string':
      return heap.newString(value)
    default:
      return newAbiValues(heap, value)
  }
}

export const newAbiValue = (heap: Heap, value: AbiValue): Pointer =>
  heap.newVariant(TYPE.ethereumValue, KINDS.indexOf(value.kind), payloadOf(heap, value))

export const newAbiValues = (heap: Heap, values: readonly AbiValue[]): Pointer =>
  heap.newArray(
    TYPE.ethereumValues,
    values.map((value) => newAbiValue(heap, value)),
  )
