import { type Contract, findEvent, parseContract, signatureOf, typesOf } from '../abi/contract.ts'
import { hexOf } from '../bytes.ts'
import { reasonOf } from '../errors.ts'
import { parseSchema } from '../schema/parse.ts'
import { inspectModule } from '../wasm/inspect.ts'
import { parseManifest } from './parse.ts'
import { checkManifest, IPFS_FEATURES, networkOf } from './rules.ts'
import {
  type DataSource,
  type FileLink,
  fieldError,
  isBefore,
  type Manifest,
  ManifestError,
  type Subgraph,
  sourcesOf,
} from './types.ts'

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

function checkSignatures(field: string, { abi, mapping }: DataSource, contract: Contract): void {
  for (const [at, { event }] of mapping.eventHandlers.entries()) {
    const member = findEvent(contract, event)
    if (member) typesOf(member.inputs)
    else throw fieldError(`${field}.eventHandlers[${at}].event`, `ABI ${abi} has no event ${event}`)
  }
  for (const [at, { function: wanted }] of mapping.callHandlers.entries()) {
    if (contract.functions.some((member) => signatureOf(member) === wanted)) continue
    const problem = `ABI ${abi} has no function ${wanted}`
    throw fieldError(`${field}.callHandlers[${at}].function`, problem)
  }
}

function checkHandlers(field: string, { mapping }: DataSource, exported: Set<string>): void {
  const named = (['eventHandlers', 'callHandlers', 'blockHandlers'] as const).flatMap((list) =>
    mapping[list].map(({ handler }, at) => [`${list}[${at}].handler`, handler]),
  )
  for (const [place, handler] of [...named, ['handler', mapping.handler]]) {
    if (handler === undefined || exported.has(handler)) continue
    throw fieldError(`${field}.${place}`, `the mapping does not export \`${handler}\``)
  }
}

function checkIpfsDeclared({ specVersion, features }: Manifest, imported: Set<string>): void {
  if (isBefore(specVersion, '0.0.4') || features.some((name) => IPFS_FEATURES.includes(name)))
    return
  const used = [...imported].find((name) => name.startsWith('ipfs.'))
  if (used) throw fieldError('features', `must have ${IPFS_FEATURES[0]}: a mapping calls ${used}`)
}

/** Reads a manifest's files and checks that all of it can run. Errors name the field at fault. */
export async function loadSubgraph(
  deployment: string,
  yaml: string,
  read: ReadFile,
): Promise<Subgraph> {
  const manifest = parseManifest(yaml)
  checkManifest(manifest)
  const sdl = await inField(
    'schema.file',
    async () => parseSchema(textOf(await read(manifest.schema))).sdl,
  )
  const contracts = new Map<FileLink, Contract>()
  const modules = new Map<FileLink, Uint8Array>()
  for (const [place, source] of sourcesOf(manifest)) {
    const field = `${place}.mapping`
    for (const [at, { name, file }] of source.mapping.abis.entries()) {
      const contract =
        contracts.get(file) ??
        (await inField(`${field}.abis[${at}].file`, async () =>
          parseContract(textOf(await read(file))),
        ))
      contracts.set(file, contract)
      if (name === source.abi) checkSignatures(field, source, contract)
    }
    const { file } = source.mapping
    const bytes = modules.get(file) ?? (await inField(`${field}.file`, () => read(file)))
    modules.set(file, bytes)
    const { exported, imported } = await inField(`${field}.file`, () => inspectModule(bytes))
    checkHandlers(field, source, exported)
    checkIpfsDeclared(manifest, imported)
  }
  return { deployment, manifest, network: networkOf(manifest), sdl, contracts, modules }
}
