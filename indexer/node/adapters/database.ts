// SQLite files, through libsql.
import { rmSync } from 'node:fs'
import Libsql from 'libsql'
import type { Connection } from '../../core/adapters.ts'
import type { Cell } from '../../core/store/encoding.ts'
import { type ReaderOptions, StoreReader } from '../../core/store/reader.ts'
import type { StoreDefinition } from '../../core/store/types.ts'
import { StoreWriter } from '../../core/store/writer.ts'

export function openSqlite(path: string): Connection {
  const database = new Libsql(path)
  return {
    path,
    get isOpen() {
      return database.open
    },
    get inTransaction() {
      return database.inTransaction
    },
    exec: (sql) => void database.exec(sql),
    prepare(sql) {
      const statement = database.prepare<[readonly Cell[]]>(sql)
      return statement.reader ? statement.raw() : statement
    },
    close: () => void database.close(),
  }
}

export class FileStoreReader extends StoreReader {
  constructor(path: string, options?: ReaderOptions) {
    super(openSqlite(path), options)
  }
}

export class FileStoreWriter extends StoreWriter {
  constructor(path: string, definition: StoreDefinition) {
    super(openSqlite(path), definition)
  }
}

/** Deletes an index with its write-ahead log. Close its readers and writer first. */
export function removeStore(path: string): void {
  for (const suffix of ['-wal', '-shm', '']) rmSync(path + suffix, { force: true })
}
