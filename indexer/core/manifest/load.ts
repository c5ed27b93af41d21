import { type Contract, parseContract } from '../abi/contract.ts'
import { hexOf } from '../bytes.ts'
import { reasonOf } from '../errors.ts'
import { parseSchema } from '../schema/parse.ts'
import { inspectModule } from '../wasm/inspect.ts'
import { parseManifest } from './parse.ts'
import { checkManifest, IPFS_FEATURES, networkOf } from './rules.ts'
import {
  type FileLink,
  fieldError,
  isBefore,
  type Manifest,
  ManifestError,
  type Subgraph,
  sourcesOf,
} from './types.ts'
import { abiWarnings, moduleWarnings } from './warnings.ts'

export type ReadFile = (link: FileLink) => Promise<Uint8Array>

/** UTF-8, or UTF-16 if a byte order mark says so. */
export function textOf(bytes: Uint8Array): string {
  const mark = hexOf(bytes.subarray(0, 2))
  const encoding = { '0xfffe': 'utf-16le', '0xfeff': 'utf-16be' }[mark]
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch (cause) {
    throw new ManifestError('The file is not UTF-8 text. Save it as UTF-8', { cause })
  }
}

async function inField<T>(field: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (error) {
    throw fieldError(field, reasonOf(error))
  }
}

/** Graph Node demands this from spec version 0.0.4. The first of `names` is today's. */
function checkDeclared({ specVersion, features }: Manifest, names: string[], reason: string): void {
  if (isBefore(specVersion, '0.0.4') || features.some((name) => names.includes(name))) return
  throw fieldError('features', `must have ${names[0]}: ${reason}`)
}

/** A mapping before `graph build` has compiled it. */
export const isSourceCode = (file: FileLink): boolean => file.endsWith('.ts')

/**
 * Reads a manifest's files and checks that all of it can run. Errors name the field at fault.
 * Mappings that `skips` are not read, which leaves the subgraph fit only to be described.
 */
export async function loadSubgraph(
  deployment: string,
  yaml: string,
  read: ReadFile,
  skips: (mapping: FileLink) => boolean = () => false,
): Promise<Subgraph> {
  const manifest = parseManifest(yaml)
  checkManifest(manifest)
  const { sdl, searches } = await inField('schema.file', async () =>
    parseSchema(textOf(await read(manifest.schema))),
  )
  if (searches.size > 0) checkDeclared(manifest, ['fullTextSearch'], 'the schema uses @fulltext')
  const contracts = new Map<FileLink, Contract>()
  const modules = new Map<FileLink, Uint8Array>()
  const warnings: string[] = []
  for (const [place, source] of sourcesOf(manifest)) {
    const { abis, file } = source.mapping
    for (const [at, abi] of abis.entries()) {
      if (contracts.has(abi.file)) continue
      const readAbi = async (): Promise<Contract> => parseContract(textOf(await read(abi.file)))
      contracts.set(abi.file, await inField(`${place}.mapping.abis[${at}].file`, readAbi))
    }
    const own = abis.findLast(({ name }) => name === source.abi)
    warnings.push(...abiWarnings(place, source, own && contracts.get(own.file)))
    if (skips(file)) continue
    const bytes = modules.get(file) ?? (await inField(`${place}.mapping.file`, () => read(file)))
    modules.set(file, bytes)
    const names = await inField(`${place}.mapping.file`, () => inspectModule(bytes))
    warnings.push(...moduleWarnings(place, source, names))
    const used = [...names.imported].find((name) => name.startsWith('ipfs.'))
    if (used) checkDeclared(manifest, IPFS_FEATURES, `a mapping calls ${used}`)
  }
  return { deployment, manifest, network: networkOf(manifest), sdl, contracts, modules, warnings }
}
