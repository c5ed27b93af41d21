import { HOST_FUNCTIONS } from './host/index.ts'

const REQUIRED_EXPORTS = ['memory', 'allocate', 'id_of_type']

export interface ModuleNames {
  readonly exported: Set<string>
  readonly imported: Set<string>
}

/** Throws unless the bytes are a mapping that this indexer can link. */
export function inspectModule(bytes: Uint8Array): ModuleNames {
  if (!WebAssembly.validate(bytes as Uint8Array<ArrayBuffer>)) {
    throw new Error('it is not WebAssembly. Run `graph build`, and use the manifest that it writes')
  }
  const module = new WebAssembly.Module(bytes as Uint8Array<ArrayBuffer>)
  const imports = WebAssembly.Module.imports(module)
  const unknown = imports.find(({ name, kind }) => kind !== 'function' || !HOST_FUNCTIONS.has(name))
  if (unknown) throw new Error(`the host function \`${unknown.name}\` is not supported`)
  const exported = new Set(WebAssembly.Module.exports(module).map(({ name }) => name))
  const imported = new Set(imports.map(({ name }) => name))
  if (!imported.has('abort') || !REQUIRED_EXPORTS.every((name) => exported.has(name))) {
    throw new Error('it was not built by graph-cli for mapping API 0.0.5 or later')
  }
  return { exported, imported }
}
