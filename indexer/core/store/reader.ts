import type { Connection } from '../adapters.ts'
import { Database, isBusy } from './database.ts'
import type { Cell } from './encoding.ts'
import type { Index } from './indexes.ts'
import { Store } from './store.ts'

/** How long building an index waits for the writer to finish a commit. */
const BUSY_TIMEOUT_MS = 1000

/** Each index slows writing, so queries may ask for only so many. */
const MAX_INDEXES_PER_TABLE = 48

export interface ReaderOptions {
  /** Tables with fewer versions than this are scanned, not indexed. */
  readonly minIndexedRows?: number
}

/** The store as it was at one commit. */
export interface Snapshot {
  /** The first column of the first row. */
  value(sql: string, parameters: readonly Cell[]): Cell
  /** Whether the query may name this index. */
  useIndex(index: Index): boolean
}

/** Leaves a snapshot, inside which an index cannot be built. */
class IndexWanted extends Error {
  readonly index: Index

  constructor(index: Index) {
    super(index.name)
    this.index = index
  }
}

/** Reads a store while its writer, in another thread, goes on committing. */
export class StoreReader extends Store {
  readonly #minIndexedRows: number
  readonly #indexes = new Set<string>()

  constructor(connection: Connection, { minIndexedRows = 500 }: ReaderOptions = {}) {
    super(new Database(connection, BUSY_TIMEOUT_MS), (db) =>
      db.exec('PRAGMA cache_size = -32000; PRAGMA synchronous = NORMAL'),
    )
    this.#minIndexedRows = minIndexedRows
  }

  /**
   * Runs `work` on one snapshot, as are the reader's own methods when called inside it. When
   * `work` wants an index that is missing, the index is built and `work` starts again.
   */
  read<T>(work: (snapshot: Snapshot) => T): T {
    let mayBuild = true
    const snapshot: Snapshot = {
      value: (sql, parameters) => this.db.row(sql, parameters)?.[0] ?? null,
      useIndex: (index) => {
        if (this.#exists(index)) return true
        if (mayBuild && this.#isWorthBuilding(index)) throw new IndexWanted(index)
        return false
      },
    }
    for (;;) {
      try {
        return this.db.transaction('DEFERRED', () => work(snapshot))
      } catch (error) {
        if (!(error instanceof IndexWanted)) throw error
        mayBuild = this.#build(error.index)
      }
    }
  }

  #exists({ name }: Index): boolean {
    if (this.#indexes.has(name)) return true
    const exists = this.db.number('SELECT count(*) FROM sqlite_schema WHERE name = ?', [name]) > 0
    if (exists) this.#indexes.add(name)
    return exists
  }

  #isWorthBuilding({ table, isBasic }: Index): boolean {
    const siblings = 'SELECT count(*) FROM sqlite_schema WHERE tbl_name = ?'
    return (
      this.db.number(`SELECT max(vid) FROM ${table.name}`) >= this.#minIndexedRows &&
      (isBasic || this.db.number(siblings, [table.name]) <= MAX_INDEXES_PER_TABLE)
    )
  }

  #build(index: Index): boolean {
    try {
      this.db.transaction('IMMEDIATE', () => {
        if (!this.#exists(index)) this.db.exec(index.createSql())
      })
      return true
    } catch (error) {
      // The answer is the same without the index, and the next query will try again.
      if (isBusy(error)) return false
      throw error
    }
  }
}
