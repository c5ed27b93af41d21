import { type Field, known } from '../schema/model.ts'
import type { Database, Write } from './database.ts'
import { type Cell, compareCells, listCells, type Row } from './encoding.ts'
import { sameRow } from './entity-rules.ts'
import { indexOn } from './indexes.ts'
import { columnList, FOREVER, idIndexName, type Table } from './layout.ts'
import { SeenKeys } from './seen-keys.ts'

/** Past this many, a table's cached entities begin to be dropped. */
const MAX_CACHED = 10_000

/** A stored row begins with `vid`, `since`, `until` and `region`. */
const [UNTIL, OWN_COLUMNS] = [2, 4]

/** An entity's causality region and encoded id. Most are in region 0, where it is just the id. */
export type Key = string

// graph-ts strings never hold a null character, so it cannot clash with an id.
export const keyOf = (id: string, region: number): Key => (region === 0 ? id : `\0${region}\0${id}`)

function splitKey(key: Key): { id: string; region: number } {
  if (!key.startsWith('\0')) return { id: key, region: 0 }
  const end = key.indexOf('\0', 1)
  return { id: key.slice(end + 1), region: Number(key.slice(1, end)) }
}

/** An entity as of the last finished block. */
export interface Version {
  readonly row: Row
  readonly vid: number
  readonly since: number
}

/** One table's entities in three layers: this block's changes, finished blocks, then SQLite. */
export class TableBuffer {
  readonly table: Table
  /** What the current block has written; `null` is a removal. */
  readonly changes = new Map<Key, Row | null>()
  readonly #db: Database
  /** Where each column's field is in a `Row`. */
  readonly #positions: readonly number[]
  readonly #width: number
  readonly #findSql: string
  #versions = new Map<Key, Version | null>()
  /** Kept for one commit more, as the commit that holds them may still be under way. */
  #olderVersions = new Map<Key, Version | null>()
  /** Only for a table that was empty when opened: otherwise any key may be in SQLite. */
  readonly #seen: SeenKeys | undefined
  /** For each field that `related` was asked about: the cached keys that may hold a value. */
  readonly #referrers = new Map<Field, Map<Cell, Set<Key>>>()
  #lastVid: number
  #lastTakenVid: number
  #newCells: Cell[] = []
  #endedRows: [until: number, vid: number][] = []

  constructor(db: Database, table: Table) {
    this.table = table
    this.#db = db
    this.#positions = [...table.columns.values()].map(({ field }) => field.position)
    this.#width = OWN_COLUMNS + table.columns.size
    this.#findSql = `SELECT vid, since, until, region, ${columnList(table)}
      FROM ${table.name} INDEXED BY ${idIndexName(table)}
      WHERE id = ? AND region = ? ORDER BY since DESC, vid DESC LIMIT 1`
    this.#lastVid = db.number(`SELECT max(vid) FROM ${table.name}`)
    this.#lastTakenVid = this.#lastVid
    this.#seen = this.#lastVid === 0 ? new SeenKeys() : undefined
  }

  get pendingWrites(): number {
    return this.#lastVid - this.#lastTakenVid + this.#endedRows.length
  }

  get(key: Key): Row | null {
    const changed = this.changes.get(key)
    return changed === undefined ? (this.version(key)?.row ?? null) : changed
  }

  version(key: Key): Version | null {
    let version = this.#versions.get(key)
    if (version !== undefined) return version
    version = this.#olderVersions.get(key)
    if (version === undefined && this.#seen?.mayHave(key) === false) return null
    if (version === undefined) version = this.#load(key)
    this.#versions.set(key, version)
    return version
  }

  put(key: Key, row: Row | null): void {
    this.changes.set(key, row)
    if (this.#referrers.size === 0) return
    for (const [field, referrers] of this.#referrers) addReferrer(referrers, key, field, row)
  }

  /** The entities whose `fieldName` is, or holds, `target`, in id order. */
  related(fieldName: string, target: string, region: number): Row[] {
    const { name, field } = known(this.table.columns, fieldName)
    const cached = this.#referrersOf(name, field).get(target) ?? []
    const test = field.isList ? `? IN (SELECT value FROM json_each(${name}))` : `${name} = ?`
    const committed = this.#db.rows<[string]>(
      `SELECT id FROM ${this.table.name} WHERE ${test} AND region = ? AND until = ${FOREVER}`,
      [target, region],
    )
    return [...new Set([...committed.map(([id]) => keyOf(id, region)), ...cached])]
      .filter((key) => splitKey(key).region === region)
      .sort(compareCells)
      .map((key) => this.get(key))
      .filter((row): row is Row => cellsOf(field, row).includes(target))
  }

  /** Turns the block's changes into versions. A write that changes nothing makes none. */
  endBlock(block: number): void {
    for (const [key, row] of this.changes) {
      const previous = this.version(key)
      if (sameRow(previous?.row ?? null, row)) continue
      if (previous) this.#end(previous, block)
      this.#versions.set(key, row && this.#start(key, row, block))
    }
    this.changes.clear()
  }

  /** The finished blocks' writes. Those that were taken before must be on disk by now. */
  takeWrites(): Write[] {
    const { name, type } = this.table
    const writes: Write[] = [
      { into: `INSERT INTO ${name}`, width: this.#width, cells: this.#newCells },
    ]
    if (this.#endedRows.length > 0) {
      writes.unshift({
        sql: `UPDATE ${name} SET until = ended.value ->> 0
          FROM json_each(?) ended WHERE vid = ended.value ->> 1`,
        parameters: [JSON.stringify(this.#endedRows)],
      })
    }
    this.#lastTakenVid = this.#lastVid
    this.#newCells = []
    this.#endedRows = []
    if (type.isImmutable || this.#versions.size > MAX_CACHED) {
      this.#olderVersions = this.#versions
      this.#versions = new Map()
      this.#referrers.clear()
    }
    return writes
  }

  #start(key: Key, row: Row, block: number): Version {
    const vid = ++this.#lastVid
    const cells = this.#newCells
    cells.push(vid, block, FOREVER, splitKey(key).region)
    for (const position of this.#positions) cells.push(row[position] as Cell)
    this.#seen?.add(key)
    return { row, vid, since: block }
  }

  #end({ vid }: Version, block: number): void {
    const unwritten = vid - this.#lastTakenVid - 1
    if (unwritten >= 0) this.#newCells[unwritten * this.#width + UNTIL] = block
    else this.#endedRows.push([block, vid])
  }

  #load(key: Key): Version | null {
    const { id, region } = splitKey(key)
    const cells = this.#db.row<[number, number, ...Cell[]]>(this.#findSql, [id, region])
    if (cells?.[UNTIL] !== FOREVER) return null
    const row = new Array<Cell>(this.table.type.fields.size).fill(null)
    for (const [at, position] of this.#positions.entries())
      row[position] = cells[OWN_COLUMNS + at] ?? null
    return { row, vid: cells[0], since: cells[1] }
  }

  #referrersOf(column: string, field: Field): Map<Cell, Set<Key>> {
    const existing = this.#referrers.get(field)
    if (existing) return existing
    if (!field.isList) this.#db.exec(indexOn(this.table, { equal: [column] }, true).createSql())
    const referrers = new Map<Cell, Set<Key>>()
    for (const [key, version] of [...this.#olderVersions, ...this.#versions]) {
      addReferrer(referrers, key, field, version?.row)
    }
    for (const [key, row] of this.changes) addReferrer(referrers, key, field, row)
    this.#referrers.set(field, referrers)
    return referrers
  }
}

function cellsOf(field: Field, row: Row | null | undefined): Cell[] {
  const cell = row?.[field.position] ?? null
  return field.isList || cell === null ? listCells(cell) : [cell]
}

function addReferrer(
  referrers: Map<Cell, Set<Key>>,
  key: Key,
  field: Field,
  row: Row | null | undefined,
): void {
  for (const cell of cellsOf(field, row))
    referrers.set(cell, (referrers.get(cell) ?? new Set()).add(key))
}
