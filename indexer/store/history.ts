// The two ways in which history is cut. Both run inside the caller's transaction.
import type { Database } from './database.ts'
import { FOREVER, type Layout } from './layout.ts'

/** Undoes every block above `block`. */
export function revertAbove(db: Database, layout: Layout, block: number): void {
  for (const { name } of layout.values()) {
    const lastKept = `SELECT vid FROM ${name} NOT INDEXED WHERE since <= ? ORDER BY vid DESC LIMIT 1`
    db.run(`DELETE FROM ${name} WHERE vid > ?`, [db.number(lastKept, [block])])
    db.run(`UPDATE ${name} SET until = ${FOREVER} WHERE until > ? AND until < ${FOREVER}`, [block])
  }
  db.run('DELETE FROM blocks WHERE number > ?', [block])
  db.run('DELETE FROM records WHERE block > ?', [block])
  db.run('DELETE FROM errors WHERE block > ?', [block])
}

/** Deletes the versions that no block from `earliest` on can see. */
export function pruneBefore(db: Database, layout: Layout, earliest: number): void {
  for (const { name } of layout.values()) {
    db.run(`DELETE FROM ${name} WHERE until <= ? AND until < ${FOREVER}`, [earliest])
  }
  db.run('UPDATE state SET earliest = ?', [earliest])
}
