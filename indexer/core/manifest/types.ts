import type { Contract } from '../abi/contract.ts'
import type { Entity, Hex } from '../values/value.ts'

/** A path beside a source or built manifest, or `/ipfs/<CID>` in a published one. */
export type FileLink = string

export interface EventHandler {
  readonly event: string
  readonly handler: string
  readonly receipt: boolean
  readonly topic0?: Hex
  /** The values allowed for topics 1 to 3. `null` allows any. */
  readonly topics: readonly (readonly Hex[] | null)[]
  /** Declared calls by label. They only speed Graph Node up, so nothing is done with them. */
  readonly calls: Readonly<Record<string, string>>
}

export interface CallHandler {
  readonly function: string
  readonly handler: string
}

export type BlockFilter =
  { readonly kind: 'call' | 'once' } | { readonly kind: 'polling'; readonly every: number }

export interface BlockHandler {
  readonly handler: string
  readonly filter?: BlockFilter
}

export interface Mapping {
  readonly apiVersion: string
  readonly file: FileLink
  readonly entities: readonly string[]
  readonly abis: readonly { readonly name: string; readonly file: FileLink }[]
  readonly eventHandlers: readonly EventHandler[]
  readonly callHandlers: readonly CallHandler[]
  readonly blockHandlers: readonly BlockHandler[]
  /** The one handler of a file data source. */
  readonly handler?: string
}

/** A data source or a template. */
export interface DataSource {
  readonly kind: string
  readonly name: string
  readonly network?: string
  readonly address?: Hex
  readonly abi?: string
  readonly startBlock: number
  readonly endBlock?: number
  readonly context?: Entity
  readonly mapping: Mapping
}

export interface Manifest {
  readonly specVersion: string
  readonly description?: string
  readonly repository?: string
  readonly features: readonly string[]
  readonly schema: FileLink
  readonly prune: 'auto' | 'never' | number
  readonly graft?: { readonly base: string; readonly block: number }
  readonly dataSources: readonly DataSource[]
  readonly templates: readonly DataSource[]
}

/** A manifest that can be run, with every file that it links to. */
export interface Subgraph {
  /** The manifest's CID. */
  readonly deployment: string
  readonly manifest: Manifest
  readonly network: string
  readonly sdl: string
  readonly contracts: ReadonlyMap<FileLink, Contract>
  readonly modules: ReadonlyMap<FileLink, Uint8Array>
  /** What will stop the subgraph if it is ever used. Each names the field at fault. */
  readonly warnings: readonly string[]
}

/** The manifest, or a file that it links to, is invalid or needs what this indexer lacks. */
export class ManifestError extends Error {
  override name = 'ManifestError'
}

export const fieldError = (field: string, problem: string): ManifestError =>
  new ManifestError(`${field}: ${problem}`)

export const isFileSource = ({ kind }: DataSource): boolean => kind.startsWith('file/')

/** Data sources, then templates, each with the name of its place in the manifest. */
export const sourcesOf = (manifest: Manifest): [field: string, source: DataSource][] =>
  (['dataSources', 'templates'] as const).flatMap((list) =>
    manifest[list].map((source, at): [string, DataSource] => [`${list}[${at}]`, source]),
  )

/** Whether `version` comes before `other`. Both look like `0.0.5`. */
export const isBefore = (version: string, other: string): boolean => rankOf(version) < rankOf(other)

const rankOf = (version: string): number =>
  version.split('.').reduce((rank, part) => rank * 10_000 + Number(part), 0)
