import { CutOffError, MappingError } from './errors.ts'
import { Heap, type Pointer, type RuntimeExports } from './heap.ts'
import { HOST_FUNCTIONS } from './host/index.ts'
import type { Host, Scope } from './host/types.ts'
import { GLOBAL_PREFIX, instrument, MAX_MEMORY_BYTES, TICK_LINE } from './instrument.ts'

export interface ModuleOptions {
  readonly network: string
  /** Strings that most handlers are given, such as the names of fields. */
  readonly constants: readonly string[]
  readonly freshInstances: boolean
}

type WriteArguments = (heap: Heap) => Pointer[]

interface Snapshot {
  readonly memory: Uint8Array
  readonly globals: readonly (readonly [WebAssembly.Global, unknown])[]
}

/** Memory never shrinks, so an instance that has grown past this is not kept. */
const MAX_KEPT_BYTES = 16 * 2 ** 20

class Instance implements Host {
  readonly heap: Heap
  readonly network: string
  readonly callBack: Host['callBack']
  readonly #exports: WebAssembly.Exports & RuntimeExports
  #scope: Scope
  #hasUsedScope = false
  #snapshot: Snapshot | undefined

  constructor(module: WebAssembly.Module, options: ModuleOptions, scope: Scope) {
    this.network = options.network
    this.#scope = scope
    this.callBack = (name, write) => {
      const own = new Instance(module, { ...options, freshInstances: true }, this.#scope)
      own.run(name, this.#scope, write)
    }
    const { exports } = new WebAssembly.Instance(module, this.#link(module))
    this.#exports = exports as WebAssembly.Exports & RuntimeExports
    this.heap = new Heap(this.#exports)
    if ('_start' in exports) this.run('_start', scope, () => [])
    if (!options.freshInstances && !this.#hasUsedScope) this.#takeSnapshot(options.constants)
  }

  get scope(): Scope {
    this.#hasUsedScope = true
    return this.#scope
  }

  run(name: string, scope: Scope, write: WriteArguments): void {
    this.#scope = scope
    try {
      this.#function(name)(...write(this.heap))
    } catch (error) {
      throw this.#explain(error)
    }
  }

  /** Puts memory and globals back as they were after the start. False if that cannot be done. */
  restore(): boolean {
    if (!this.#snapshot || this.heap.memory.length > MAX_KEPT_BYTES) return false
    const { memory, globals } = this.#snapshot
    const top = this.#exports.allocate(0)
    this.heap.memory.fill(0, memory.length, top).set(memory)
    for (const [global, value] of globals) global.value = value
    this.heap.dropArena()
    return true
  }

  #takeSnapshot(constants: readonly string[]): void {
    const end = this.heap.freeze(constants)
    const globals = Object.entries(this.#exports)
      .filter(([name]) => name.startsWith(GLOBAL_PREFIX))
      .map(([, global]) => global as WebAssembly.Global)
    this.#snapshot = {
      memory: this.heap.memory.slice(0, end),
      globals: globals.map((global) => [global, global.value]),
    }
  }

  #function(name: string): (...values: number[]) => void {
    const exported = this.#exports[name]
    if (typeof exported !== 'function') throw new CutOffError(`function ${name} not found`)
    return exported as (...values: number[]) => void
  }

  #link(module: WebAssembly.Module): WebAssembly.Imports {
    const imports: WebAssembly.Imports = Object.create(null)
    for (const { module: from, name } of WebAssembly.Module.imports(module)) {
      const run = HOST_FUNCTIONS.get(name)
      if (!run) throw new CutOffError(`the host function \`${name}\` is not supported`)
      const linked = (a: number, b: number, c: number, d: number): unknown =>
        c === TICK_LINE && name === 'abort' ? this.#scope.checkTime() : run(this, a, b, c, d)
      imports[from] = { ...imports[from], [name]: linked }
    }
    return imports
  }

  /** The allocator traps without a word when the memory cannot grow. */
  #explain(error: unknown): unknown {
    if (!(error instanceof WebAssembly.RuntimeError)) return error
    const isOutOfMemory = /maybeGrowMemory|__alloc/.test(error.stack?.split('\n')[1] ?? '')
    return new MappingError(
      isOutOfMemory
        ? `The handler ran out of memory: the limit is ${MAX_MEMORY_BYTES / 2 ** 20} MB`
        : `wasm trap: ${error.message}`,
    )
  }
}

/**
 * Runs the handlers of one compiled mapping. Graph Node gives each a new instance. One instance
 * that is put back after each handler cannot be told from that, and is many times quicker.
 */
export class MappingModule {
  readonly #module: WebAssembly.Module
  readonly #options: ModuleOptions
  #idle: Instance | undefined

  constructor(bytes: Uint8Array, options: ModuleOptions) {
    this.#module = instrument(bytes)
    this.#options = options
  }

  run(handler: string, scope: Scope, write: WriteArguments): void {
    const instance = this.#idle ?? new Instance(this.#module, this.#options, scope)
    this.#idle = undefined
    instance.run(handler, scope, write)
    if (instance.restore()) this.#idle = instance
  }
}
