// Three changes to a mapping's module, none of which its code can notice:
// - its mutable globals are exported, so that an instance can be put back as it started;
// - its memory gets a maximum;
// - loops and calls count down, and at zero let the host look at the clock.
import { concatBytes, utf8Bytes } from '../bytes.ts'
import { Reader, unsigned } from './binary.ts'

export const MAX_MEMORY_BYTES = 512 * 2 ** 20
export const GLOBAL_PREFIX = 'indexer.global.'

/**
 * The host is reached through `abort` with this line number. A new import would change the index
 * of every function, and every AssemblyScript module imports that one.
 */
export const TICK_LINE = -1

const PAGE_BYTES = 65_536
const PREAMBLE_BYTES = 8
const SECTION = { memory: 5, global: 6, export: 7, code: 10 }
const OP = { loop: 0x03, if: 0x04, end: 0x0b, call: 0x10, callIndirect: 0x11 }
const [GLOBAL_GET, GLOBAL_SET, CONST, EQZ, SUB] = [0x23, 0x24, 0x41, 0x45, 0x6b]
const [I32, NO_RESULT, MUTABLE, GLOBAL_EXPORT, HAS_MAXIMUM] = [0x7f, 0x40, 1, 3, 1]
const MINUS_ONE = 0x7f
const STEPS_PER_TICK = unsigned(4000)

type Part = Uint8Array | number[]

const withSize = (bytes: Uint8Array): Uint8Array => concatBytes([unsigned(bytes.length), bytes])

function appended(section: Uint8Array, entries: Part[]): Uint8Array {
  const reader = new Reader(section)
  return concatBytes([unsigned(reader.number() + entries.length), reader.rest(), ...entries])
}

/** For each global, whether it is mutable. */
function readGlobals(section: Uint8Array): boolean[] {
  const reader = new Reader(section)
  return Array.from({ length: reader.number() }, () => {
    reader.byte()
    const isMutable = reader.byte() === MUTABLE
    while (reader.instruction() !== OP.end);
    return isMutable
  })
}

function limitMemory(section: Uint8Array): Uint8Array {
  const reader = new Reader(section)
  reader.number()
  reader.byte()
  const pages = [...unsigned(reader.number()), ...unsigned(MAX_MEMORY_BYTES / PAGE_BYTES)]
  return concatBytes([[1, HAS_MAXIMUM, ...pages]])
}

function countdown(counter: number, abort: number): Uint8Array {
  const get = [GLOBAL_GET, ...unsigned(counter)]
  const set = [GLOBAL_SET, ...unsigned(counter)]
  return concatBytes([
    [...get, EQZ, OP.if, NO_RESULT],
    [CONST, ...STEPS_PER_TICK, ...set],
    [CONST, 0, CONST, 0, CONST, MINUS_ONE, CONST, 0, OP.call, ...unsigned(abort)],
    [OP.end],
    [...get, CONST, 1, SUB, ...set],
  ])
}

/** A function that calls none of the module's own needs no step at its entry: its caller has one. */
function meterFunction(body: Uint8Array, step: Uint8Array, imports: number): Uint8Array {
  const reader = new Reader(body)
  for (let groups = reader.number(); groups > 0; groups--) {
    reader.number()
    reader.byte()
  }
  const entry = reader.at
  const places: number[] = []
  let makesCalls = false
  while (!reader.isDone) {
    const start = reader.at
    const opcode = reader.instruction()
    if (opcode === OP.loop) places.push(reader.at)
    makesCalls ||=
      opcode === OP.callIndirect ||
      (opcode === OP.call && new Reader(body.subarray(start + 1)).number() >= imports)
  }
  if (makesCalls) places.unshift(entry)
  const pieces = [0, ...places].map((start, at) => body.subarray(start, places[at]))
  return withSize(concatBytes(pieces.flatMap((piece, at) => (at === 0 ? [piece] : [step, piece]))))
}

function meterCode(section: Uint8Array, step: Uint8Array, imports: number): Uint8Array {
  const reader = new Reader(section)
  const bodies = Array.from({ length: reader.number() }, () =>
    meterFunction(reader.sized(), step, imports),
  )
  return concatBytes([unsigned(bodies.length), ...bodies])
}

/** Takes a module that `inspectModule` has accepted, so all of its imports are functions. */
export function instrument(bytes: Uint8Array): WebAssembly.Module {
  const imports = WebAssembly.Module.imports(
    new WebAssembly.Module(bytes as Uint8Array<ArrayBuffer>),
  )
  const abort = imports.findIndex(({ name }) => name === 'abort')
  const reader = new Reader(bytes.subarray(PREAMBLE_BYTES))
  const parts: Part[] = [bytes.subarray(0, PREAMBLE_BYTES)]
  let globals: boolean[] = []
  while (!reader.isDone) {
    const id = reader.byte()
    let section = reader.sized()
    if (id === SECTION.memory) section = limitMemory(section)
    else if (id === SECTION.global) {
      globals = readGlobals(section)
      section = appended(section, [[I32, MUTABLE, CONST, ...STEPS_PER_TICK, OP.end]])
    } else if (id === SECTION.export) {
      const exportOf = (index: number): Uint8Array =>
        concatBytes([
          withSize(utf8Bytes(GLOBAL_PREFIX + index)),
          [GLOBAL_EXPORT, ...unsigned(index)],
        ])
      const exports = globals.flatMap((isMutable, index) => (isMutable ? [exportOf(index)] : []))
      section = appended(section, exports)
    } else if (id === SECTION.code)
      section = meterCode(section, countdown(globals.length, abort), imports.length)
    parts.push([id], withSize(section))
  }
  return new WebAssembly.Module(concatBytes(parts))
}
