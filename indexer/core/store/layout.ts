// Each entity type is a table of versions. A version is visible from block `since` up to, but not
// including, block `until`. `vid` grows with `since`, so recent versions are found with no index.
import type { EntityType, Field, SubgraphSchema } from '../schema/model.ts'

/** The `until` of a version that is still current. */
export const FOREVER = 2 ** 31 - 1

export interface Column {
  readonly name: string
  readonly field: Field
}

export interface Table {
  readonly name: string
  readonly type: EntityType
  /** The stored fields, by field name. */
  readonly columns: ReadonlyMap<string, Column>
}

/** The entity types' tables, by type name. */
export type Layout = ReadonlyMap<string, Table>

export function layoutOf(schema: SubgraphSchema): Layout {
  // Names are numbered because SQLite ignores letter case and GraphQL does not.
  const tables = [...schema.types.values()]
    .filter((type) => !type.isInterface)
    .map((type, position): Table => {
      const columns = [...type.fields.values()]
        .filter((field) => field.derivedFrom === undefined)
        .map((field, at) => ({ field, name: field.name === 'id' ? 'id' : `f${at}_${field.name}` }))
      return {
        name: `t${position}_${type.name}`,
        type,
        columns: new Map(columns.map((column) => [column.field.name, column])),
      }
    })
  return new Map(tables.map((table) => [table.type.name, table]))
}

export function columnList(table: Table): string {
  return [...table.columns.values()].map(({ name }) => name).join(', ')
}

/** The index that every table has, for finding an entity's version at a block. */
export function idIndexName(table: Table): string {
  return `id_${table.name}`
}

/** Only what writing needs. The indexes for queries are made when a query first wants them. */
export function createTableSql(table: Table): string {
  const columns = [...table.columns.values()].map(({ name, field }) => {
    const isNumber = !field.isList && (field.kind === 'Int' || field.kind === 'Boolean')
    return `${name} ${isNumber ? 'INTEGER' : 'TEXT'}${field.isRequired ? ' NOT NULL' : ''}`
  })
  return `
    CREATE TABLE ${table.name} (
      vid INTEGER PRIMARY KEY, since INTEGER NOT NULL, until INTEGER NOT NULL,
      region INTEGER NOT NULL, ${columns.join(', ')}
    );
    CREATE INDEX ${idIndexName(table)} ON ${table.name} (id, since);
    CREATE INDEX ended_${table.name} ON ${table.name} (until) WHERE until < ${FOREVER};`
}
