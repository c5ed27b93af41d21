import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { Database } from '../../indexer/core/store/database.ts'
import { StoreError } from '../../indexer/core/store/types.ts'
import { openSqlite } from '../../indexer/node/adapters/database.ts'

export const DATABASE_FILE = 'mail.sqlite'

/** Covers the tables, `counts` of limits.ts, and the JSON in `notices` and `outbox`. */
const FORMAT = 1

/** Times that end in `_at` are the server's, in milliseconds. The others are the chain's, in seconds. */
const TABLES = `
CREATE TABLE progress (source TEXT NOT NULL, block INTEGER NOT NULL, time INTEGER NOT NULL);
CREATE TABLE subscriptions (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  account TEXT NOT NULL,
  email TEXT NOT NULL COLLATE NOCASE,
  token TEXT NOT NULL UNIQUE,
  first_event TEXT,
  requested_at INTEGER NOT NULL,
  since_block INTEGER, -- Null until it is confirmed.
  since_time INTEGER,
  retry_at INTEGER NOT NULL DEFAULT 0,
  refusals INTEGER NOT NULL DEFAULT 0,
  UNIQUE (account, email));
CREATE TABLE notices (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  topic TEXT NOT NULL,
  content TEXT NOT NULL,
  created_at INTEGER NOT NULL);
CREATE TABLE outbox (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  message_id TEXT NOT NULL DEFAULT (lower(hex(randomblob(16)))),
  subscription INTEGER NOT NULL REFERENCES subscriptions ON DELETE CASCADE,
  notice INTEGER REFERENCES notices ON DELETE CASCADE, -- Null for the confirmation.
  standing TEXT,
  due_at INTEGER NOT NULL DEFAULT 0);
CREATE INDEX outbox_by_subscription ON outbox (subscription);
CREATE INDEX outbox_by_notice ON outbox (notice);
PRAGMA user_version = ${FORMAT};`

function prepare(db: Database, source: string): void {
  const format = db.number('PRAGMA user_version')
  const isNew = format === 0 && db.number('SELECT count(*) FROM sqlite_schema') === 0
  if (!isNew && format !== FORMAT) {
    throw new Error(`${db.path} has format ${format}, and this release reads format ${FORMAT}.`)
  }
  db.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA foreign_keys = ON;
    PRAGMA secure_delete = ON; PRAGMA temp_store = MEMORY`)
  if (isNew) {
    db.transaction('IMMEDIATE', () => {
      db.exec(TABLES)
      db.run('INSERT INTO progress VALUES (?, 0, 0)', [source])
    })
  }
  const [stored] = db.row<[string]>('SELECT source FROM progress') ?? []
  if (stored !== source) {
    throw new Error(`${db.path} belongs to ${stored}, not ${source}. Use another --data-dir.`)
  }
}

/** `source` names the chain and contract, whose blocks the database counts in. */
export function openDatabase(dir: string, source: string): Database {
  mkdirSync(dir, { recursive: true, mode: 0o700 })
  const db = new Database(openSqlite(join(dir, DATABASE_FILE)), 5000)
  try {
    prepare(db, source)
    return db
  } catch (cause) {
    db.close()
    if (!(cause instanceof StoreError)) throw cause
    throw new Error(`${db.path} is damaged. Restore it from a backup, or move it away.`, { cause })
  }
}

/**
 * Removes what deleted rows leave in the files. `secure_delete` misses the copies that splitting a
 * page leaves in its unused part, and the write-ahead log keeps whole old pages.
 */
export function scrub(db: Database): void {
  db.exec('VACUUM')
  const [busy] = db.row<[number]>('PRAGMA wal_checkpoint(TRUNCATE)') ?? []
  if (Number(busy))
    throw new Error(`Another program is reading ${db.path}, so it was not scrubbed.`)
}
