import { parseSchema } from '../schema/parse.ts'
import type { Database } from './database.ts'
import { createTableSql, layoutOf } from './layout.ts'
import { originOf, type StoreDefinition, StoreError } from './types.ts'

/** Kept in SQLite's `user_version`. Raise it with any change to tables or encodings. */
const FORMAT_VERSION = 1

/** Checking reads the whole file. Damage in a larger one is reported when it is first read. */
const MAX_CHECKED_BYTES = 64 * 2 ** 20

const STATE_TABLES = `
  CREATE TABLE state (definition TEXT NOT NULL, head INTEGER, earliest INTEGER NOT NULL);
  CREATE TABLE blocks (
    number INTEGER PRIMARY KEY, hash TEXT NOT NULL, parent TEXT NOT NULL, time INTEGER NOT NULL
  );
  CREATE INDEX blocks_by_hash ON blocks (hash);
  CREATE TABLE records (kind TEXT NOT NULL, block INTEGER NOT NULL, value TEXT NOT NULL);
  CREATE INDEX records_by_block ON records (block);
  CREATE TABLE errors (block INTEGER NOT NULL, fatal INTEGER NOT NULL, error TEXT NOT NULL);`

/** Creates the tables in a new file. In an existing one, checks that it is this deployment's. */
export function prepareFile(db: Database, definition: StoreDefinition, isIntact: boolean): void {
  if (isBlank(db)) {
    const tables = [...layoutOf(parseSchema(definition.sdl)).values()].map(createTableSql)
    db.exec('PRAGMA page_size = 8192; PRAGMA journal_mode = WAL')
    db.transaction('IMMEDIATE', () => {
      db.exec(`${STATE_TABLES}${tables.join('')} PRAGMA user_version = ${FORMAT_VERSION}`)
      db.run('INSERT INTO state VALUES (?, NULL, ?)', [
        JSON.stringify(definition),
        originOf(definition),
      ])
    })
    return
  }
  const stored = readDefinition(db)
  const size = db.number('PRAGMA page_count') * db.number('PRAGMA page_size')
  if (!isIntact && size <= MAX_CHECKED_BYTES && db.row('PRAGMA quick_check(1)')?.[0] !== 'ok') {
    throw damaged(db)
  }
  if (stored.deployment !== definition.deployment || stored.sdl !== definition.sdl) {
    throw new StoreError(
      'other-deployment',
      `The index at ${db.path} was made for another subgraph, ${stored.deployment}`,
    )
  }
}

export function readDefinition(db: Database): StoreDefinition {
  if (isBlank(db)) throw damaged(db)
  const version = db.number('PRAGMA user_version')
  if (version !== FORMAT_VERSION) {
    throw new StoreError(
      'unknown-version',
      `The index at ${db.path} has format version ${version}, and this release reads version ${FORMAT_VERSION}. Use the release that wrote it, or another data directory`,
    )
  }
  try {
    return JSON.parse(String(db.row('SELECT definition FROM state')?.[0]))
  } catch (error) {
    throw error instanceof SyntaxError ? damaged(db) : error
  }
}

function isBlank(db: Database): boolean {
  return (
    db.number('SELECT count(*) FROM sqlite_schema') === 0 && db.number('PRAGMA user_version') === 0
  )
}

function damaged(db: Database): StoreError {
  return new StoreError('damaged', `The index at ${db.path} is damaged`)
}
