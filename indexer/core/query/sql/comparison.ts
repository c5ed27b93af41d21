// One filter suffix as SQL, with the meaning that Postgres gives to Graph Node's SQL for it.
import { type Cell, encodeValue } from '../../store/encoding.ts'
import { displayValue, type Value } from '../../values/value.ts'
import { LimitError, type QueryError, storeError } from '../errors.ts'
import { type Comparison, SYMBOLS } from '../request/filter.ts'
import { elementsOf, type Statement } from './statement.ts'

/** Well within SQLite's own limit, even once escaped. */
const MAX_PATTERN_LENGTH = 10_000

export function comparisonSql(statement: Statement, column: string, filter: Comparison): string {
  const { test, operand, isNegated } = filter
  const not = isNegated ? 'NOT ' : ''
  switch (test) {
    case 'is':
      if (operand.kind === 'Null') return `${column} IS ${not}NULL`
      return `${column} ${isNegated ? '!=' : '='} ${statement.bind(encodeValue(operand))}`
    case 'in': {
      const cells = cellsOf(operand)
      // An empty list matches nothing, for `_not_in` too.
      return cells.length === 0 ? 'NULL' : `${column} ${not}IN ${statement.bindList(cells)}`
    }
    case 'contains':
      return containsSql(statement, column, filter)
    case 'starts_with':
    case 'ends_with': {
      if (operand.kind === 'Null') {
        throw unsupported(` ${not.toLowerCase()}${filter.ignoresCase ? 'i' : ''}like `, operand)
      }
      // Only a reference offers these filters for what is not text.
      if (operand.kind !== 'String') {
        const operator = `${isNegated ? '!' : ''}~~${filter.ignoresCase ? '*' : ''}`
        const column = operand.kind === 'Bytes' ? 'bytea' : 'bigint'
        return statement.refuse(`operator does not exist: ${column} ${operator} text`)
      }
      const pattern = test === 'starts_with' ? `${operand.value}%` : `%${operand.value}`
      return likeSql(statement, column, pattern, filter)
    }
    default:
      if (operand.kind === 'Null') throw unsupported(SYMBOLS[test], operand)
      return `${column} ${SYMBOLS[test]} ${statement.bind(encodeValue(operand))}`
  }
}

function containsSql(statement: Statement, column: string, filter: Comparison): string {
  const { operand, isNegated, ignoresCase } = filter
  const name = `${isNegated ? 'not_' : ''}contains${ignoresCase ? '_nocase' : ''}`
  if (operand.kind === 'String') {
    const { value } = operand
    const hasWildcardEnd = value.startsWith('%') || value.endsWith('%')
    return likeSql(statement, column, hasWildcardEnd ? value : `%${value}%`, filter)
  }
  if (operand.kind === 'Bytes' && !ignoresCase) {
    const needle = statement.bind(operand.value.slice(2))
    return `instr(unhex(substr(${column}, 3)), unhex(${needle})) ${isNegated ? '=' : '>'} 0`
  }
  if (operand.kind === 'Null' || (operand.kind !== 'List' && !ignoresCase)) {
    return statement.refuse(unsupportedText(isNegated ? 'not_contains' : 'contains', operand))
  }
  if (operand.kind !== 'List') throw unsupported(name, operand)
  const cells = cellsOf(operand)
  const wanted = statement.bindList(cells)
  if (ignoresCase) {
    for (const cell of cells) checkPattern(String(cell))
    return `${isNegated ? 'NOT ' : ''}EXISTS (SELECT 1 FROM ${elementsOf(column)} held,
      ${wanted} wanted WHERE held.value LIKE wanted.value ESCAPE '\\')`
  }
  const shared = `(SELECT count(DISTINCT value) FROM json_each(${column}) WHERE value IN ${wanted})`
  const needed = isNegated ? '0' : statement.bind(new Set(cells).size)
  return `(${column} IS NOT NULL AND ${shared} = ${needed})`
}

/** SQLite's `LIKE` folds ASCII letters only, as `ILIKE` does in the C locale of Graph Node. */
function likeSql(
  statement: Statement,
  column: string,
  pattern: string,
  { isNegated, ignoresCase }: Comparison,
): string {
  checkPattern(pattern)
  const subject = `${column}${isNegated ? ' NOT' : ''}`
  return ignoresCase
    ? `${subject} LIKE +${statement.bind(pattern)} ESCAPE '\\'`
    : `${subject} GLOB +${statement.bind(globOf(pattern))}`
}

function checkPattern(pattern: string): void {
  if (pattern.length > MAX_PATTERN_LENGTH) {
    throw new LimitError(
      `search text is longer than the limit of \`${MAX_PATTERN_LENGTH}\` characters`,
    )
  }
  if (pattern.replace(/\\./gs, '').endsWith('\\')) {
    throw storeError('LIKE pattern must not end with escape character')
  }
}

function globOf(likePattern: string): string {
  return likePattern.replace(/\\?./gs, (token) => {
    if (token === '%') return '*'
    if (token === '_') return '?'
    return token.slice(-1).replace(/[*?[]/, '[$&]')
  })
}

function cellsOf(operand: Value): Cell[] {
  return operand.kind === 'List' ? operand.value.map(encodeValue) : []
}

function unsupportedText(filter: string, operand: Value): string {
  return `unsupported filter \`${filter}\` for value \`${displayValue(operand)}\``
}

function unsupported(filter: string, operand: Value): QueryError {
  return storeError(unsupportedText(filter, operand))
}
