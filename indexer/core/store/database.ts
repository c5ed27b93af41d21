import type { Connection, Statement } from '../adapters.ts'
import type { Cell } from './encoding.ts'
import { StoreError } from './types.ts'

const MAX_CACHED_STATEMENTS = 500

/** A change as plain data, which another thread can make. `cells` holds row after row. */
export type Write =
  | { readonly sql: string; readonly parameters: readonly Cell[] }
  | { readonly into: string; readonly width: number; readonly cells: readonly Cell[] }

/** A connection that keeps its prepared statements and reports damage. */
export class Database {
  readonly path: string
  readonly #connection: Connection
  readonly #statements = new Map<string, Statement>()

  constructor(connection: Connection, busyTimeoutMs: number) {
    this.path = connection.path
    this.#connection = connection
    this.exec(`PRAGMA busy_timeout = ${busyTimeoutMs}`)
  }

  exec(sql: string): void {
    this.#guard(() => this.#connection.exec(sql))
  }

  run(sql: string, parameters: readonly Cell[] = []): void {
    this.#guard(() => this.#prepare(sql).run(parameters))
  }

  /** The first row's columns. */
  row<T extends Cell[] = Cell[]>(sql: string, parameters: readonly Cell[] = []): T | undefined {
    return this.#guard(() => this.#prepare(sql).get(parameters) as T | undefined)
  }

  rows<T extends Cell[] = Cell[]>(sql: string, parameters: readonly Cell[] = []): T[] {
    return this.#guard(() => this.#prepare(sql).all(parameters) as T[])
  }

  number(sql: string, parameters: readonly Cell[] = []): number {
    return Number(this.row(sql, parameters)?.[0] ?? 0)
  }

  /** Makes all of the writes or none. */
  write(writes: readonly Write[]): void {
    this.transaction('IMMEDIATE', () => {
      for (const write of writes) {
        if ('sql' in write) this.run(write.sql, write.parameters)
        else this.#insert(write.into, write.width, write.cells)
      }
    })
  }

  /** `IMMEDIATE` writes. `DEFERRED` reads one snapshot, whatever is committed meanwhile. */
  transaction<T>(mode: 'IMMEDIATE' | 'DEFERRED', work: () => T): T {
    this.exec(`BEGIN ${mode}`)
    try {
      const result = work()
      this.exec('COMMIT')
      return result
    } catch (error) {
      if (this.#connection.inTransaction) this.exec('ROLLBACK')
      throw error
    }
  }

  close(): void {
    this.#statements.clear()
    if (this.#connection.isOpen) this.#connection.close()
  }

  /** Inserts many rows a statement, since each call into SQLite costs more than a row does. */
  #insert(into: string, width: number, cells: readonly Cell[]): void {
    const tuple = `(${Array(width).fill('?')})`
    let next = 0
    // Few sizes keep the number of prepared statements small.
    for (const rows of [Math.min(64, Math.floor(32_000 / width)), 8, 1]) {
      const size = rows * width
      if (next + size > cells.length) continue
      const sql = `${into} VALUES ${Array(rows).fill(tuple)}`
      for (; next + size <= cells.length; next += size)
        this.run(sql, cells.slice(next, next + size))
    }
  }

  #prepare(sql: string): Statement {
    const cached = this.#statements.get(sql)
    if (cached) return cached
    if (this.#statements.size >= MAX_CACHED_STATEMENTS) this.#statements.clear()
    const statement = this.#connection.prepare(sql)
    this.#statements.set(sql, statement)
    return statement
  }

  #guard<T>(work: () => T): T {
    // libsql aborts the process when a closed connection is used.
    if (!this.#connection.isOpen) throw new Error(`The index at ${this.path} is closed`)
    try {
      return work()
    } catch (error) {
      if (
        /image is malformed|not a database|malformed database|unsupported file/.test(`${error}`)
      ) {
        throw new StoreError('damaged', `The index at ${this.path} is damaged`, { cause: error })
      }
      throw error
    }
  }
}

/** A reader holds the write lock while it builds an index, which on a large table takes a while. */
const WRITER_TIMEOUT_MS = 300_000

export function openForWriting(connection: Connection): Database {
  return new Database(connection, WRITER_TIMEOUT_MS)
}

// A power cut may lose the last commits but never half of one, and the chain has them all.
export const WRITER_PRAGMAS = 'PRAGMA synchronous = NORMAL; PRAGMA cache_size = -48000'

export function isBusy(error: unknown): boolean {
  return String(error).includes('database is locked')
}
