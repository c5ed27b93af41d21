// The indexes that queries and `loadRelated` ask for. Each is built when it is first wanted.
import { FOREVER, type Table } from './layout.ts'

export interface Index {
  readonly table: Table
  readonly name: string
  /** Whether it serves a relation or the default order. The schema bounds the number of those. */
  readonly isBasic: boolean
  createSql(): string
}

/** Column names, in the order in which they appear in the index. */
export interface IndexShape {
  readonly equal: readonly string[]
  readonly sorted?: readonly string[]
  /** Tested in the index, so that a row that fails is never read. */
  readonly carried?: readonly string[]
}

/** An index over the current versions, or over all of them. */
export function indexOn(table: Table, shape: IndexShape, onlyCurrent: boolean): Index {
  const { isImmutable } = table.type
  const equal = [...new Set(shape.equal)]
  const rest = [...new Set([...(shape.sorted ?? []), 'id', ...(shape.carried ?? [])])].filter(
    (column) => !equal.includes(column),
  )
  const scope = onlyCurrent && !isImmutable ? 'now' : 'ever'
  const name = `${scope}_${table.name}$${equal.join('$')}$$${rest.join('$')}`
  const definition = (): string => {
    if (isImmutable) return `(${[...equal, ...rest, 'since']})`
    if (onlyCurrent) return `(${[...equal, ...rest]}) WHERE until = ${FOREVER}`
    return `(${[...equal, spanSql(''), ...rest, 'since', 'until']})`
  }
  return {
    table,
    name,
    isBasic: shape.sorted === undefined,
    createSql: () => `CREATE INDEX IF NOT EXISTS ${name} ON ${table.name} ${definition()}`,
  }
}

// An interval tree, flattened into a number. A version's span is the smallest aligned range of
// 4, 16, 64… blocks that holds its whole life. A block lies in one range of each size, so a query
// at it reads a few spans and passes over the rest of history.
const SHIFTS = Array.from({ length: 15 }, (_, level) => 2 * level + 2)
const SHIFT_SLOTS = 32
/** The span of current versions, and of any that outlive the largest range. */
const OPEN_SPAN = 0

export function spanSql(prefix: string): string {
  const cases = SHIFTS.map((shift) => {
    const range = `${prefix}since >> ${shift}`
    return `WHEN ${range} = (${prefix}until - 1) >> ${shift} THEN (${range}) * ${SHIFT_SLOTS} + ${shift}`
  })
  return `(CASE WHEN ${prefix}until = ${FOREVER} THEN ${OPEN_SPAN} ${cases.join(' ')} ELSE ${OPEN_SPAN} END)`
}

/** The spans of all the versions that can be visible at a block. */
export function spansAt(block: number): number[] {
  return [OPEN_SPAN, ...SHIFTS.map((shift) => (block >> shift) * SHIFT_SLOTS + shift)]
}
