import { known } from '../schema/model.ts'
import type { Entity, Value } from '../values/value.ts'
import type { Database } from './database.ts'
import { type Cell, compareCells, decodeValue, encodeValue } from './encoding.ts'
import { sameEntity } from './entity-rules.ts'
import { indexOn } from './indexes.ts'
import { type Column, columnList, FOREVER, idIndexName, type Table } from './layout.ts'
import { SeenKeys } from './seen-keys.ts'

/** Past this many, a table's cached entities are dropped at the next commit. */
const MAX_CACHED = 10_000

const UNTIL = 2

/** An entity's causality region and encoded id. Most are in region 0, where it is just the id. */
export type Key = string

export function keyOf(id: Value, region: number): Key {
  return regionKey(String(encodeValue(id)), region)
}

// graph-ts strings never hold a null character, so it cannot clash with an id.
const regionKey = (id: string, region: number): Key => (region === 0 ? id : `\0${region}\0${id}`)

function splitKey(key: Key): { id: string; region: number } {
  if (!key.startsWith('\0')) return { id: key, region: 0 }
  const end = key.indexOf('\0', 1)
  return { id: key.slice(end + 1), region: Number(key.slice(1, end)) }
}

/** An entity as of the last finished block. */
export interface Version {
  readonly entity: Entity
  readonly vid: number
  readonly since: number
}

/** One table's entities in three layers: this block's changes, finished blocks, then SQLite. */
export class TableBuffer {
  readonly table: Table
  /** What the current block has written; `null` is a removal. */
  readonly changes = new Map<Key, Entity | null>()
  readonly #db: Database
  readonly #columns: readonly Column[]
  readonly #findSql: string
  readonly #versions = new Map<Key, Version | null>()
  /** Only for a table that was empty when opened: otherwise any key may be in SQLite. */
  readonly #seen: SeenKeys | undefined
  /** For each field that `related` was asked about: the uncommitted keys that may hold a value. */
  readonly #referrers = new Map<string, Map<Cell, Set<Key>>>()
  #committedVid: number
  #newRows: Cell[][] = []
  #endedRows: [until: number, vid: number][] = []

  constructor(db: Database, table: Table) {
    this.table = table
    this.#db = db
    this.#columns = [...table.columns.values()]
    this.#findSql = `SELECT vid, since, until, ${columnList(table)}
      FROM ${table.name} INDEXED BY ${idIndexName(table)}
      WHERE id = ? AND region = ? ORDER BY since DESC, vid DESC LIMIT 1`
    this.#committedVid = db.number(`SELECT max(vid) FROM ${table.name}`)
    this.#seen = this.#committedVid === 0 ? new SeenKeys() : undefined
  }

  get pendingWrites(): number {
    return this.#newRows.length + this.#endedRows.length
  }

  get(key: Key): Entity | null {
    const changed = this.changes.get(key)
    return changed === undefined ? (this.version(key)?.entity ?? null) : changed
  }

  version(key: Key): Version | null {
    let version = this.#versions.get(key)
    if (version === undefined) {
      version = this.#seen?.mayHave(key) === false ? null : this.#load(key)
      this.#versions.set(key, version)
    }
    return version
  }

  put(key: Key, entity: Entity | null): void {
    this.changes.set(key, entity)
    for (const [field, referrers] of this.#referrers)
      addReferrer(referrers, key, entity?.get(field))
  }

  /** The entities whose `field` is, or holds, `target`, in id order. */
  related(field: string, target: Value, region: number): Entity[] {
    const cell = encodeValue(target)
    const uncommitted = this.#referrersOf(field).get(cell) ?? []
    const { name, field: definition } = known(this.table.columns, field)
    const test = definition.isList ? `? IN (SELECT value FROM json_each(${name}))` : `${name} = ?`
    const committed = this.#db.rows<[string]>(
      `SELECT id FROM ${this.table.name} WHERE ${test} AND region = ? AND until = ${FOREVER}`,
      [cell, region],
    )
    return [...new Set([...committed.map(([id]) => regionKey(id, region)), ...uncommitted])]
      .filter((key) => splitKey(key).region === region)
      .sort(compareCells)
      .flatMap((key) => this.get(key) ?? [])
      .filter((entity) => cellsOf(entity.get(field)).includes(cell))
  }

  /** Turns the block's changes into versions. A write that changes nothing makes none. */
  endBlock(block: number): void {
    for (const [key, entity] of this.changes) {
      const previous = this.version(key)
      if (sameEntity(previous?.entity ?? null, entity)) continue
      if (previous) this.#end(previous, block)
      this.#versions.set(key, entity && this.#start(key, entity, block))
    }
    this.changes.clear()
  }

  /** Writes the finished blocks, inside the caller's transaction. */
  flush(): void {
    const { name } = this.table
    if (this.#endedRows.length > 0) {
      this.#db.run(
        `UPDATE ${name} SET until = ended.value ->> 0
          FROM json_each(?) ended WHERE vid = ended.value ->> 1`,
        [JSON.stringify(this.#endedRows)],
      )
    }
    this.#db.insert(`INSERT INTO ${name}`, this.#newRows)
  }

  markCommitted(): void {
    this.#committedVid += this.#newRows.length
    this.#newRows = []
    this.#endedRows = []
    for (const referrers of this.#referrers.values()) referrers.clear()
    if (this.table.type.isImmutable || this.#versions.size > MAX_CACHED) this.#versions.clear()
  }

  #start(key: Key, entity: Entity, block: number): Version {
    const vid = this.#committedVid + this.#newRows.length + 1
    const row: Cell[] = [vid, block, FOREVER, splitKey(key).region]
    for (const { field } of this.#columns) {
      const value = entity.get(field.name)
      row.push(value === undefined ? null : encodeValue(value))
    }
    this.#newRows.push(row)
    this.#seen?.add(key)
    return { entity, vid, since: block }
  }

  #end({ vid }: Version, block: number): void {
    const unwritten = vid > this.#committedVid && this.#newRows[vid - this.#committedVid - 1]
    if (unwritten) unwritten[UNTIL] = block
    else this.#endedRows.push([block, vid])
  }

  #load(key: Key): Version | null {
    const { id, region } = splitKey(key)
    const row = this.#db.row<[number, number, number, ...Cell[]]>(this.#findSql, [id, region])
    if (row?.[UNTIL] !== FOREVER) return null
    const entity = new Map<string, Value>()
    for (const [at, { field }] of this.#columns.entries()) {
      const cell = row[at + UNTIL + 1] ?? null
      if (cell !== null) entity.set(field.name, decodeValue(field, cell))
    }
    return { entity, vid: row[0], since: row[1] }
  }

  #referrersOf(field: string): Map<Cell, Set<Key>> {
    const existing = this.#referrers.get(field)
    if (existing) return existing
    const column = known(this.table.columns, field)
    if (!column.field.isList) {
      this.#db.exec(indexOn(this.table, { equal: [column.name] }, true).createSql())
    }
    const referrers = new Map<Cell, Set<Key>>()
    for (const [key, version] of this.#versions) {
      addReferrer(referrers, key, version?.entity.get(field))
    }
    for (const [key, entity] of this.changes) addReferrer(referrers, key, entity?.get(field))
    this.#referrers.set(field, referrers)
    return referrers
  }
}

function cellsOf(value: Value | undefined): Cell[] {
  if (value === undefined) return []
  return value.kind === 'List' ? value.value.map(encodeValue) : [encodeValue(value)]
}

function addReferrer(referrers: Map<Cell, Set<Key>>, key: Key, value: Value | undefined): void {
  for (const cell of cellsOf(value))
    referrers.set(cell, (referrers.get(cell) ?? new Set()).add(key))
}
