// Node has WebAssembly, but its types come only with the browser's. This is what the core uses.
declare namespace WebAssembly {
  interface Descriptor {
    module: string
    name: string
    kind: string
  }
  class Module {
    constructor(bytes: Uint8Array)
    static imports(module: Module): Descriptor[]
    static exports(module: Module): Descriptor[]
  }
  class Instance {
    constructor(module: Module, imports: Imports)
    readonly exports: Exports
  }
  class RuntimeError extends Error {}
  interface Memory {
    readonly buffer: ArrayBuffer
  }
  interface Global {
    value: unknown
  }
  type Exports = Record<string, object>
  type Imports = Record<string, Record<string, unknown>>
  function validate(bytes: Uint8Array): boolean
}
