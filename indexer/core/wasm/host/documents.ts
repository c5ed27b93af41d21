// What JSON and YAML have in common: graph-ts holds both as the same kinds of value.
import { reasonOf } from '../../errors.ts'
import { MappingError } from '../errors.ts'
import type { Heap, Pointer } from '../heap.ts'
import { TYPE, type TypeId } from '../type-ids.ts'
import type { HostFunctions } from './types.ts'

export const KIND = { null: 0, bool: 1, number: 2, string: 3, array: 4, object: 5, tagged: 6 }

const MAX_BYTES = 10_000_000

export interface Format<Parsed> {
  readonly name: 'json' | 'yaml'
  readonly wrapped: TypeId
  readonly result: TypeId
  /** Throws if the text is not valid. */
  parse(text: string): Parsed
  write(heap: Heap, parsed: Parsed): Pointer
}

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

export function parseBytes<Parsed>(format: Format<Parsed>, bytes: Uint8Array): Parsed {
  try {
    if (bytes.length > MAX_BYTES) throw new Error(`it is larger than ${MAX_BYTES} bytes`)
    return format.parse(utf8.decode(bytes))
  } catch (error) {
    const name = format.name.toUpperCase()
    throw new MappingError(`Failed to parse ${name} from byte array: ${reasonOf(error)}`)
  }
}

export function readersOf<Parsed>(format: Format<Parsed>): HostFunctions {
  return {
    [`${format.name}.fromBytes`]: ({ heap }, bytes) =>
      format.write(heap, parseBytes(format, heap.bytes(bytes))),
    [`${format.name}.try_fromBytes`]: ({ heap }, pointer) => {
      const bytes = heap.bytes(pointer)
      let parsed: Parsed
      try {
        parsed = parseBytes(format, bytes)
      } catch {
        return heap.newObject(format.result, [0, heap.newObject(TYPE.wrappedBool, [1])])
      }
      const value = heap.newObject(format.wrapped, [format.write(heap, parsed)])
      return heap.newObject(format.result, [value, 0])
    },
  }
}
