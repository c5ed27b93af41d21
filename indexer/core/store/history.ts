// The two ways in which history is cut.
import type { Write } from './database.ts'
import { FOREVER, type Layout } from './layout.ts'

const atBlock = (statements: string[], block: number): Write[] =>
  statements.map((sql) => ({ sql, parameters: [block] }))

/** Undoes every block above `block`. */
export function revertAbove(layout: Layout, block: number): Write[] {
  const inTables = [...layout.values()].flatMap(({ name }) => [
    `DELETE FROM ${name} WHERE vid >
      ifnull((SELECT vid FROM ${name} NOT INDEXED WHERE since <= ? ORDER BY vid DESC LIMIT 1), 0)`,
    `UPDATE ${name} SET until = ${FOREVER} WHERE until > ? AND until < ${FOREVER}`,
  ])
  const inState = [
    'DELETE FROM blocks WHERE number > ?',
    'DELETE FROM records WHERE block > ?',
    'DELETE FROM errors WHERE block > ?',
  ]
  return atBlock([...inTables, ...inState], block)
}

/** Deletes the versions that no block from `earliest` on can see. */
export function pruneBefore(layout: Layout, earliest: number): Write[] {
  const inTables = [...layout.values()].map(
    ({ name }) => `DELETE FROM ${name} WHERE until <= ? AND until < ${FOREVER}`,
  )
  return atBlock([...inTables, 'UPDATE state SET earliest = ?'], earliest)
}
