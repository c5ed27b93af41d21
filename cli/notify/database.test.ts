import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Database } from '../../indexer/core/store/database.ts'
import { openSqlite } from '../../indexer/node/adapters/database.ts'
import { scratchDir } from '../test/turnout.ts'
import { DATABASE_FILE, openDatabase } from './database.ts'
import { Outbox } from './outbox.ts'
import { Subscriptions } from './subscriptions.ts'
import { filesHolding } from './test/files-holding.ts'

const SOURCE = `0x${'cc'.repeat(20)} on chain 1`
const accountOf = (index) => `0x${`${index}`.padStart(40, '0')}`

/** Never write format-1.sql again with a later release. */
function formatOne() {
  const dir = scratchDir()
  const db = new Database(openSqlite(join(dir, DATABASE_FILE)), 0)
  db.exec(readFileSync(new URL('test/format-1.sql', import.meta.url), 'utf8'))
  db.close()
  return dir
}

test('a database of format 1 opens with its subscribers and unsent mail', () => {
  const db = openDatabase(formatOne(), SOURCE)
  expect(new Subscriptions(db).since(accountOf(1))).toEqual({ block: 7, time: 1000 })
  expect(new Outbox(db).progress()).toEqual({ block: 9, time: 1200 })
  expect(new Outbox(db).due(10)).toMatchObject([
    { email: 'unconfirmed@guests.example' },
    {
      email: 'guest@guests.example',
      standing: { status: 'seated', revision: 0, paid: false },
      notice: { kind: 'cancelled', event: { name: 'Talk', deposit: 10n ** 20n } },
    },
  ])
})

test('another format, another contract’s database and a damaged one are refused, and kept', () => {
  const dir = formatOne()
  expect(() => openDatabase(dir, 'another')).toThrow(`belongs to ${SOURCE}, not another`)
  const db = openDatabase(dir, SOURCE)
  db.exec('PRAGMA user_version = 2')
  expect(() => openDatabase(dir, SOURCE)).toThrow('has format 2, and this release reads format 1')
  expect(db.number('SELECT count(*) FROM subscriptions')).toBe(2)

  const damaged = scratchDir()
  writeFileSync(join(damaged, DATABASE_FILE), 'no database'.repeat(100))
  expect(() => openDatabase(damaged, SOURCE)).toThrow('is damaged. Restore it')
  expect(filesHolding(damaged, 'no database')).toEqual([DATABASE_FILE])
})

test('an erased address is in no page of a large database, nor in its log', () => {
  const dir = scratchDir()
  const db = openDatabase(dir, SOURCE)
  const subscriptions = new Subscriptions(db)
  // Out of order, so that pages split and rows move.
  for (let index = 0; index < 600; index++) {
    const mixed = (index * 7919) % 600
    subscriptions.request({ account: accountOf(mixed), email: `guest${mixed}x@guests.example` })
  }
  for (const { email, token } of new Outbox(db).due(600).filter((_, index) => index % 20 === 0)) {
    expect(filesHolding(dir, email)).not.toEqual([])
    subscriptions.erase(token)
    expect(filesHolding(dir, email)).toEqual([])
  }
})

test('past its daily limit, an address’s mail waits and is kept', () => {
  const db = openDatabase(formatOne(), SOURCE)
  const outbox = new Outbox(db)
  const [, { notice, account, standing }] = outbox.due(10)
  outbox.add(
    Array(50).fill({ notice, to: new Map([[account, standing]]) }),
    outbox.progress(),
    () => {},
  )
  let sent = 0
  const next = () => outbox.due(10).find((due) => due.notice)
  for (; outbox.maySend(next()); sent++) outbox.markSent(next())
  expect({ sent, left: outbox.size(), due: outbox.due(10).length }).toEqual({
    sent: 50,
    left: 2,
    due: 1,
  })
})
