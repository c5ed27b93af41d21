// SQLite in the worker's memory. It needs no special headers, and any number of tabs can have one.
import initSqlite, { type Sqlite3Static } from '@sqlite.org/sqlite-wasm'
import type { Connection, Statement } from '../core/adapters.ts'
import type { Cell } from '../core/store/encoding.ts'

export interface MemoryDatabase extends Connection {
  /** The size of its file. */
  readonly bytes: number
  /** A copy of its file. */
  export(): Blob
}

export type OpenDatabase = (file: Uint8Array) => MemoryDatabase

/** SQLite's C functions. The library's wrappers of these cost more than the work that they do. */
type RawApi = Record<
  `sqlite3_${
    | 'bind_double'
    | 'bind_null'
    | 'bind_text'
    | 'column_bytes'
    | 'column_count'
    | 'column_double'
    | 'column_text'
    | 'column_type'
    | 'reset'
    | 'serialize'
    | 'step'}`,
  (...values: number[]) => number
>

/** As a destructor, it makes SQLite copy the value. */
const TRANSIENT = -1
const MAX_UTF8_PER_UNIT = 3

const encoder = new TextEncoder()
const decoder = new TextDecoder('utf-8', { ignoreBOM: true })

function openDatabase({ capi, oo1, wasm }: Sqlite3Static, file: Uint8Array): MemoryDatabase {
  const raw = wasm.exports as RawApi
  const database = new oo1.DB()
  const db = database.pointer as number
  const flags = capi.SQLITE_DESERIALIZE_FREEONCLOSE | capi.SQLITE_DESERIALIZE_RESIZEABLE
  const start = wasm.alloc(file.length)
  wasm.heap8u().set(file, start)
  database.checkRc(capi.sqlite3_deserialize(db, 'main', start, file.length, file.length, flags))
  // The core drops statements without a word, as it may in Node.
  const dropped = new FinalizationRegistry<{ finalize(): unknown }>((each) => each.finalize())

  function bind(statement: number, place: number, cell: Cell): number {
    if (cell === null) return raw.sqlite3_bind_null(statement, place)
    // As libsql does, so that a statement means the same here as in Node.
    if (typeof cell === 'number') return raw.sqlite3_bind_double(statement, place, cell)
    const room = cell.length * MAX_UTF8_PER_UNIT + 1
    const text = wasm.alloc(room)
    const { written } = encoder.encodeInto(cell, wasm.heap8u().subarray(text, text + room))
    const code = raw.sqlite3_bind_text(statement, place, text, written, TRANSIENT)
    wasm.dealloc(text)
    return code
  }

  function column(statement: number, at: number): Cell {
    const type = raw.sqlite3_column_type(statement, at)
    if (type === capi.SQLITE_NULL) return null
    if (type !== capi.SQLITE_TEXT) return raw.sqlite3_column_double(statement, at)
    const text = raw.sqlite3_column_text(statement, at)
    const end = text + raw.sqlite3_column_bytes(statement, at)
    return decoder.decode(wasm.heap8u().subarray(text, end))
  }

  function read(statement: number, parameters: readonly Cell[], most: number): Cell[][] {
    try {
      for (let at = 0; at < parameters.length; at++) {
        const code = bind(statement, at + 1, parameters[at] as Cell)
        if (code !== capi.SQLITE_OK) database.checkRc(code)
      }
      const rows: Cell[][] = []
      while (rows.length < most) {
        const code = raw.sqlite3_step(statement)
        if (code === capi.SQLITE_DONE) break
        if (code !== capi.SQLITE_ROW) database.checkRc(code)
        const length = raw.sqlite3_column_count(statement)
        rows.push(Array.from({ length }, (_, at) => column(statement, at)))
      }
      return rows
    } finally {
      raw.sqlite3_reset(statement)
    }
  }

  function prepare(sql: string): Statement {
    const prepared = database.prepare(sql)
    const pointer = prepared.pointer as number
    const statement: Statement = {
      run: (parameters) => read(pointer, parameters, 1),
      get: (parameters) => read(pointer, parameters, 1)[0],
      all: (parameters) => read(pointer, parameters, Number.POSITIVE_INFINITY),
    }
    dropped.register(statement, prepared)
    return statement
  }

  const size = (): number =>
    Number(
      database.selectValue(
        'SELECT page_count * page_size FROM pragma_page_count, pragma_page_size',
      ),
    )

  return {
    path: 'this browser',
    get isOpen() {
      return database.isOpen()
    },
    get inTransaction() {
      return capi.sqlite3_get_autocommit(db) === 0
    },
    get bytes() {
      return size()
    },
    exec: (sql) => void database.checkRc(capi.sqlite3_exec(db, sql, 0, 0, 0)),
    prepare,
    export() {
      const bytes = size()
      const at = raw.sqlite3_serialize(db, 0, 0, capi.SQLITE_SERIALIZE_NOCOPY)
      return new Blob([wasm.heap8u().subarray(at, at + bytes) as Uint8Array<ArrayBuffer>])
    },
    close: () => database.close(),
  }
}

export async function loadSqlite(): Promise<OpenDatabase> {
  // Its file systems would start a worker of their own, and warn of the missing headers.
  const vfs = { kvvfs: true, opfs: true, 'opfs-vfs': true, 'opfs-sahpool': true, 'opfs-wl': true }
  Object.assign(globalThis, { sqlite3ApiConfig: { disable: { vfs } } })
  const sqlite = await initSqlite()
  return (file) => openDatabase(sqlite, file)
}
