// Four changes to a mapping's module, none of which its code can notice:
// - its mutable globals are exported, so that an instance can be put back as it started;
// - its memory gets a maximum;
// - loops and calls count down, and at zero let the host look at the clock;
// - loading a field that was not fetched traps: see `absent.ts`.

import { concatBytes, utf8Bytes } from '../bytes.ts'
import { absentAt, NULLABLE_FIELDS } from './absent.ts'
import { Reader, signed, unsigned } from './binary.ts'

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
const OP = {
  trap: 0x00,
  loop: 0x03,
  if: 0x04,
  end: 0x0b,
  call: 0x10,
  callIndirect: 0x11,
  load: 0x28,
}
const [GLOBAL_GET, GLOBAL_SET, CONST, EQZ, EQ, SUB] = [0x23, 0x24, 0x41, 0x45, 0x46, 0x6b]
const [I32, NO_RESULT, MUTABLE, GLOBAL_EXPORT, HAS_MAXIMUM] = [0x7f, 0x40, 1, 3, 1]
const MINUS_ONE = 0x7f
const STEPS_PER_TICK = unsigned(4000)

type Part = Uint8Array | number[]

/** The code to insert. */
interface Probes {
  readonly step: Uint8Array
  /** What follows a load, by the load's offset. */
  readonly guards: ReadonlyMap<number, Uint8Array>
}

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

/** Leaves the loaded value on the stack, unless it is that absent field. */
function guard(scratch: number, field: number): Uint8Array {
  const get = [GLOBAL_GET, ...unsigned(scratch)]
  return concatBytes([
    [GLOBAL_SET, ...unsigned(scratch)],
    [...get, CONST, ...signed(absentAt(field)), EQ, OP.if, NO_RESULT, OP.trap, OP.end],
    get,
  ])
}

/** A function that calls none of the module's own needs no step at its entry: its caller has one. */
function meterFunction(body: Uint8Array, { step, guards }: Probes, imports: number): Uint8Array {
  const reader = new Reader(body)
  for (let groups = reader.number(); groups > 0; groups--) {
    reader.number()
    reader.byte()
  }
  const entry = reader.at
  const insertions: [at: number, code: Uint8Array][] = []
  let makesCalls = false
  while (!reader.isDone) {
    const start = reader.at
    const opcode = reader.instruction()
    if (opcode === OP.loop) insertions.push([reader.at, step])
    // The opcode and the alignment take a byte each.
    const code = opcode === OP.load && guards.get(new Reader(body.subarray(start + 2)).number())
    if (code) insertions.push([reader.at, code])
    makesCalls ||=
      opcode === OP.callIndirect ||
      (opcode === OP.call && new Reader(body.subarray(start + 1)).number() >= imports)
  }
  if (makesCalls) insertions.unshift([entry, step])
  const pieces = insertions.flatMap(([at, code], index) => [
    code,
    body.subarray(at, insertions[index + 1]?.[0]),
  ])
  return withSize(concatBytes([body.subarray(0, insertions[0]?.[0]), ...pieces]))
}

function meterCode(section: Uint8Array, probes: Probes, imports: number): Uint8Array {
  const reader = new Reader(section)
  const bodies = Array.from({ length: reader.number() }, () =>
    meterFunction(reader.sized(), probes, imports),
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
      const added = [I32, MUTABLE, CONST, ...STEPS_PER_TICK, OP.end]
      section = appended(section, [added, added])
    } else if (id === SECTION.export) {
      const exportOf = (index: number): Uint8Array =>
        concatBytes([
          withSize(utf8Bytes(GLOBAL_PREFIX + index)),
          [GLOBAL_EXPORT, ...unsigned(index)],
        ])
      const exports = globals.flatMap((isMutable, index) => (isMutable ? [exportOf(index)] : []))
      section = appended(section, exports)
    } else if (id === SECTION.code) {
      const [counter, scratch] = [globals.length, globals.length + 1]
      const guards = new Map(NULLABLE_FIELDS.map((field) => [4 * field, guard(scratch, field)]))
      section = meterCode(section, { step: countdown(counter, abort), guards }, imports.length)
    }
    parts.push([id], withSize(section))
  }
  return new WebAssembly.Module(concatBytes(parts))
}
