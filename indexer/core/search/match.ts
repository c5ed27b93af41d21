import type { Positions } from './lexemes.ts'
import type { Term, TextQuery } from './parse-query.ts'

/** Where a part of a phrase ends: at these positions or, if negated, at all others. */
interface Ends {
  readonly at: ReadonlySet<number>
  readonly isNegated: boolean
  /** How far before its end it starts. */
  readonly width: number
}

const NOWHERE: Ends = { at: new Set(), isNegated: false, width: 0 }

/** The positions of each lexeme that the term stands for. */
export function occurrences({ lexeme, isPrefix }: Term, text: Positions): (readonly number[])[] {
  const lexemes = isPrefix ? [...text.keys()].filter((each) => each.startsWith(lexeme)) : [lexeme]
  return lexemes.map((each) => text.get(each)).filter((places) => places !== undefined)
}

const isFound = ({ at, isNegated }: Ends): boolean => isNegated || at.size > 0

function endsOf(query: TextQuery, text: Positions): Ends {
  if (query.kind === 'term') {
    return query.isUnmatchable
      ? NOWHERE
      : { ...NOWHERE, at: new Set(occurrences(query, text).flat()) }
  }
  if (query.kind === 'not') {
    const ends = endsOf(query.operand, text)
    return { ...ends, isNegated: !ends.isNegated }
  }
  const [left = NOWHERE, right = NOWHERE] = [query.left, query.right]
    .map((side) => endsOf(side, text))
    .map((ends) => (isFound(ends) ? ends : NOWHERE))
  const holds = (a: boolean, b: boolean): boolean => (query.kind === 'or' ? a || b : a && b)
  if (!holds(isFound(left), isFound(right))) return NOWHERE
  // Inside a phrase, the two sides of `&` and `|` start at the same word.
  const isPhrase = query.kind === 'phrase'
  const width = isPhrase
    ? left.width + query.distance + right.width
    : Math.max(left.width, right.width)
  const shifted = ({ at }: Ends, by: number): Set<number> => new Set([...at].map((end) => end + by))
  const lefts = shifted(left, width - left.width)
  const rights = shifted(right, isPhrase ? 0 : width - right.width)
  const isNegated = holds(left.isNegated, right.isNegated)
  const at = [...lefts, ...rights].filter(
    (end) =>
      holds(lefts.has(end) !== left.isNegated, rights.has(end) !== right.isNegated) !== isNegated,
  )
  return { at: new Set(at), isNegated, width }
}

export function matches(query: TextQuery, text: Positions): boolean {
  switch (query.kind) {
    case 'and':
      return matches(query.left, text) && matches(query.right, text)
    case 'or':
      return matches(query.left, text) || matches(query.right, text)
    case 'not':
      return !matches(query.operand, text)
    default:
      return isFound(endsOf(query, text))
  }
}
