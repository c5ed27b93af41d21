import { HOST_FUNCTIONS } from './host/index.ts'

const REQUIRED_EXPORTS = ['memory', 'allocate', 'id_of_type']

export interface ModuleNames {
  readonly exported: Set<string>
  readonly imported: Set<string>
  /** The imports that no host function has the name of. */
  readonly unsupported: readonly string[]
}

/** Throws unless the bytes are a mapping as graph-cli builds them. */
export function inspectModule(bytes: Uint8Array): ModuleNames {
  if (!WebAssembly.validate(bytes as Uint8Array<ArrayBuffer>)) {
    throw new Error('it is not WebAssembly. Run `graph build`, and use the manifest that it writes')
  }
  const module = new WebAssembly.Module(bytes as Uint8Array<ArrayBuffer>)
  const imports = WebAssembly.Module.imports(module)
  const unknown = imports.find(({ kind }) => kind !== 'function')
  if (unknown) throw new Error(`it imports \`${unknown.name}\`, which is not a function`)
  const exported = new Set(WebAssembly.Module.exports(module).map(({ name }) => name))
  const imported = new Set(imports.map(({ name }) => name))
  if (!imported.has('abort') || !REQUIRED_EXPORTS.every((name) => exported.has(name))) {
    throw new Error('it was not built by graph-cli for mapping API 0.0.5 or later')
  }
  return {
    exported,
    imported,
    unsupported: [...imported].filter((name) => !HOST_FUNCTIONS.has(name)),
  }
}
