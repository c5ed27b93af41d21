import type { DocumentNode } from 'graphql'
import type { ScalarKind } from '../values/value.ts'

export type IdKind = 'String' | 'Bytes' | 'Int8'

export interface Field {
  readonly name: string
  /** Its place among the type's fields. */
  readonly position: number
  /** The declared type without list or non-null marks: a scalar, enum, entity or interface. */
  readonly typeName: string
  /** The declared type in full, such as `[Token!]!`. */
  readonly typeText: string
  /** What is stored: enums and `ID` are strings, and a reference is its target's id. */
  readonly kind: ScalarKind
  readonly isList: boolean
  readonly isRequired: boolean
  readonly isReference: boolean
  readonly enumValues?: readonly string[]
  /** The field of `typeName` that points back here. A derived field is not stored. */
  readonly derivedFrom?: string
}

/** An entity type or an interface. */
export interface EntityType {
  readonly name: string
  readonly isInterface: boolean
  readonly isImmutable: boolean
  /** An immutable entity that ignores a second write instead of failing. */
  readonly skipsDuplicates: boolean
  readonly idKind: IdKind
  readonly fields: ReadonlyMap<string, Field>
  readonly interfaces: readonly string[]
  /** The entity types that hold its rows: itself, or those that implement the interface. */
  readonly members: readonly string[]
}

export const LANGUAGES = [
  'simple',
  'da',
  'de',
  'en',
  'es',
  'fi',
  'fr',
  'hu',
  'it',
  'nl',
  'no',
  'pt',
  'ro',
  'ru',
  'sv',
  'tr',
] as const
export type Language = (typeof LANGUAGES)[number]

export const RANKINGS = ['rank', 'proximityRank'] as const
export type Ranking = (typeof RANKINGS)[number]

/** A query field that `@fulltext` adds. */
export interface Search {
  readonly name: string
  readonly language: Language
  readonly algorithm: Ranking
  readonly entity: string
  readonly fields: readonly string[]
}

/** A subgraph's `schema.graphql`, checked. */
export interface SubgraphSchema {
  readonly sdl: string
  readonly document: DocumentNode
  readonly types: ReadonlyMap<string, EntityType>
  readonly searches: ReadonlyMap<string, Search>
}

/** The schema is invalid, or uses a feature that this indexer does not have. */
export class SchemaError extends Error {
  override name = 'SchemaError'
}

/** Looks up something that the checked schema is known to have. */
export function known<K, V>(map: ReadonlyMap<K, V>, key: K): V {
  const value = map.get(key)
  if (value === undefined) throw new Error(`\`${String(key)}\` is not part of the schema`)
  return value
}
