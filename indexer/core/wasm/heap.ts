import { byteAt } from '../bytes.ts'
import { MappingError } from './errors.ts'
import { hexText } from './hex-texts.ts'
import { TYPE, type TypeId } from './type-ids.ts'

/** An address in the mapping's memory. 0 is `null`. */
export type Pointer = number

export interface RuntimeExports {
  readonly memory: WebAssembly.Memory
  allocate(size: number): Pointer
  id_of_type(type: number): number
}

/** An object as it was last written, with all that it points to. */
interface Image {
  readonly subject: object
  readonly start: Pointer
  readonly pointer: Pointer
  /** Taken when the subject comes a second time, as most never do. */
  readonly bytes?: Uint8Array
}

const HEADER_BYTES = 20
/** Objects start on a multiple of 16, and so does what `allocate` gives. */
const HEADER_PADDING = 12
const ARENA_BYTES = 8192

const utf16 = new TextDecoder('utf-16le', { fatal: true, ignoreBOM: true })

/** Reads and writes AssemblyScript objects in one instance's memory. */
export class Heap {
  /** How many bytes of text and binary data have been read so far. */
  bytesRead = 0
  readonly #runtime: RuntimeExports
  readonly #classIds: number[] = []
  /** Strings that keep their place from one handler to the next, both ways round. */
  readonly #constants = new Map<string, Pointer>()
  readonly #lastingTexts = new Map<Pointer, string>()
  #lastingEnd = 0
  /** The last id that was turned into text, which the mapping is about to pass back. */
  #lastHex: Pointer = -1
  #lastHexText = ''
  readonly #images = new Map<unknown, Image>()
  #bytes: Uint8Array = new Uint8Array()
  #units: Uint16Array = new Uint16Array()
  #words: Int32Array = new Int32Array()
  #view: DataView = new DataView(new ArrayBuffer(0))
  #next = 0
  #end = 0

  constructor(runtime: RuntimeExports) {
    this.#runtime = runtime
  }

  /** The whole memory. The view is empty once the memory has grown, so it must not be kept. */
  get memory(): Uint8Array {
    if (this.#bytes.length === 0) this.#attach()
    return this.#bytes
  }

  get view(): DataView {
    if (this.#bytes.length === 0) this.#attach()
    return this.#view
  }

  /** Writes strings that are often needed, and gives the end of what is never written again. */
  freeze(constants: Iterable<string>): Pointer {
    for (const text of constants) this.#constants.set(text, this.newString(text))
    this.dropArena()
    this.#lastingEnd = this.#runtime.allocate(0)
    return this.#lastingEnd
  }

  dropArena(): void {
    this.#next = 0
    this.#end = 0
    this.#lastHex = -1
  }

  /** The 32-bit field of an object at that position. */
  field(object: Pointer, index: number): number {
    if (this.#words.length === 0) this.#attach()
    const word = this.#words[(object >>> 2) + index]
    if (object === 0) throw new MappingError('Tried to read AssemblyScript value that is null')
    if (word === undefined) throw new MappingError('Heap access out of bounds')
    return word
  }

  string(pointer: Pointer): string {
    if (pointer === this.#lastHex) return this.#lastHexText
    if (pointer >= this.#lastingEnd) return this.#readString(pointer)
    let text = this.#lastingTexts.get(pointer)
    if (text === undefined) {
      text = this.#readString(pointer)
      this.#lastingTexts.set(pointer, text)
    }
    return text
  }

  /** A view of a `Uint8Array`, good until the next write. */
  bytes(pointer: Pointer): Uint8Array {
    const start = this.field(pointer, 1)
    return this.#bytes.subarray(start, this.#endOf(start, this.field(pointer, 2)))
  }

  /** Where the bytes of a `Uint8Array` are. */
  startOf(pointer: Pointer): Pointer {
    const start = this.field(pointer, 1)
    this.#endOf(start, this.field(pointer, 2))
    return start
  }

  hex(pointer: Pointer): string {
    const start = this.startOf(pointer)
    return hexText(this.#bytes, this.#view, start, this.field(pointer, 2))
  }

  array<T>(pointer: Pointer, read: (item: Pointer) => T): T[] {
    const start = this.field(pointer, 1)
    const length = this.field(pointer, 3)
    this.#endOf(start, length * 4)
    const items: T[] = []
    for (let at = 0; at < length; at++) items.push(read(this.field(start, at)))
    return items
  }

  newObject(type: TypeId, fields: readonly number[]): Pointer {
    const pointer = this.#allocate(type, fields.length * 4)
    const words = this.#words
    for (let at = 0; at < fields.length; at++) words[(pointer >> 2) + at] = fields[at] as number
    return pointer
  }

  newPair(type: TypeId, first: number, second: number): Pointer {
    const pointer = this.#allocate(type, 8)
    this.#words[pointer >> 2] = first
    this.#words[(pointer >> 2) + 1] = second
    return pointer
  }

  /** One of graph-ts's tagged values: a kind and a 64-bit payload. */
  newVariant(type: TypeId, kind: number, low: number, high = 0): Pointer {
    return this.#newWords(type, 16, kind, 0, low, high)
  }

  newArray(type: TypeId, items: readonly Pointer[]): Pointer {
    const buffer = this.newObject(TYPE.arrayBuffer, items)
    return this.#newWords(type, 16, buffer, buffer, items.length * 4, items.length)
  }

  /** Like `newString`, for a field's or parameter's name. */
  newName(name: string): Pointer {
    return this.#constants.get(name) ?? this.newString(name)
  }

  newString(text: string): Pointer {
    const pointer = this.#allocate(TYPE.string, text.length * 2)
    const units = this.#units
    for (let at = 0; at < text.length; at++) units[(pointer >> 1) + at] = text.charCodeAt(at)
    return pointer
  }

  /** A string with the hexadecimal digits of a `Uint8Array`. */
  newHexText(bytes: Pointer): Pointer {
    this.#lastHexText = this.hex(bytes)
    this.#lastHex = this.newString(this.#lastHexText)
    return this.#lastHex
  }

  /** Like `write`, but copies what that wrote for the handler before, if it would be the same. */
  newRepeated<T extends object>(subject: T, write: (heap: Heap, subject: T) => Pointer): Pointer {
    const [start, end] = [this.#next, this.#end]
    const last = this.#images.get(write)
    const isRepeat = last?.subject === subject && last.start === start
    if (isRepeat && last.bytes && start + last.bytes.length <= end) {
      this.memory.set(last.bytes, start)
      this.#next += last.bytes.length
      return last.pointer
    }
    const pointer = write(this, subject)
    const isInOnePiece = this.#end === end
    const bytes = isRepeat && isInOnePiece ? this.memory.slice(start, this.#next) : undefined
    this.#images.set(write, { subject, start, pointer, bytes })
    return pointer
  }

  /** Room for `length` bytes. Fill it through `memory`, then pass it to `newView`. */
  newBuffer(length: number): Pointer {
    return this.#allocate(TYPE.arrayBuffer, length)
  }

  shorten(buffer: Pointer, length: number): Pointer {
    this.#words[(buffer >> 2) - 1] = length
    return buffer
  }

  newView(buffer: Pointer, length: number): Pointer {
    return this.#newWords(TYPE.bytes, 12, buffer, buffer, length, 0)
  }

  newBytes(bytes: Uint8Array): Pointer {
    const buffer = this.newBuffer(bytes.length)
    this.#bytes.set(bytes, buffer)
    return this.newView(buffer, bytes.length)
  }

  /** The bytes that `0x…` stands for. */
  newHex(hex: string): Pointer {
    const length = (hex.length - 2) >> 1
    const buffer = this.newBuffer(length)
    const bytes = this.#bytes
    for (let at = 0; at < length; at++) bytes[buffer + at] = byteAt(hex, 2 + 2 * at)
    return this.newView(buffer, length)
  }

  #attach(): void {
    this.#bytes = new Uint8Array(this.#runtime.memory.buffer)
    this.#units = new Uint16Array(this.#runtime.memory.buffer)
    this.#words = new Int32Array(this.#runtime.memory.buffer)
    this.#view = new DataView(this.#runtime.memory.buffer)
  }

  #endOf(start: Pointer, length: number): Pointer {
    if (start < 0 || length < 0 || start + length > this.#bytes.length) {
      throw new MappingError('Heap access out of bounds')
    }
    this.bytesRead += length
    return start + length
  }

  /** As in Graph Node, null characters are dropped and half a surrogate pair is an error. */
  #readString(pointer: Pointer): string {
    const end = this.#endOf(pointer, this.field(pointer, -1))
    const bytes = this.#bytes.subarray(pointer, end & ~1)
    try {
      const text = utf16.decode(bytes)
      return text.includes('\0') ? text.replaceAll('\0', '') : text
    } catch {
      throw new MappingError('invalid utf-16: lone surrogate found')
    }
  }

  #newWords(type: TypeId, size: 12 | 16, a: number, b: number, c: number, d: number): Pointer {
    const pointer = this.#allocate(type, size)
    const words = this.#words
    const at = pointer >> 2
    words[at] = a
    words[at + 1] = b
    words[at + 2] = c
    if (size === 16) words[at + 3] = d
    return pointer
  }

  #allocate(type: TypeId, size: number): Pointer {
    const total = (HEADER_BYTES + size + 15) & ~15
    if (this.#next + total > this.#end) {
      const arena = Math.max(total, ARENA_BYTES)
      this.#next = this.#runtime.allocate(arena + HEADER_PADDING) + HEADER_PADDING
      this.#end = this.#next + arena
    }
    const classId = this.#classIds[type] ?? this.#classIdOf(type)
    if (this.#words.length === 0) this.#attach()
    const header = this.#next >> 2
    this.#words[header] = total - 4
    this.#words[header + 3] = classId
    this.#words[header + 4] = size
    this.#next += total
    return this.#next - total + HEADER_BYTES
  }

  #classIdOf(type: TypeId): number {
    const classId = this.#runtime.id_of_type(type)
    this.#classIds[type] = classId
    return classId
  }
}
