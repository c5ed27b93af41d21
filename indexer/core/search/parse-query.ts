// The `text` of a search: words joined by `&`, `|`, `!` and `<->`, as PostgreSQL's `to_tsquery` reads it.
import { fetchError, LimitError, QueryError } from '../query/errors.ts'
import { LIMITS } from '../query/limits.ts'
import { lexemesOf } from './lexemes.ts'

export interface Term {
  readonly kind: 'term'
  readonly lexeme: string
  readonly isPrefix: boolean
  /** It asks for words of a weight that Graph Node never gives. */
  readonly isUnmatchable: boolean
}

export interface Pair {
  readonly kind: 'and' | 'or' | 'phrase'
  readonly left: TextQuery
  readonly right: TextQuery
  /** Of a phrase: how many positions after `left` comes `right`. */
  readonly distance: number
}

export type TextQuery = Term | Pair | { readonly kind: 'not'; readonly operand: TextQuery }

/** What is left without stop words, and how many positions those took on each side. */
interface Part {
  readonly query?: TextQuery
  readonly before: number
  readonly after: number
}

/** The loosest first. */
const OPERATORS = [
  ['or', /\|/y],
  ['and', /&/y],
  ['phrase', /<(?:-|(\d+))>(?!$)/y],
] as const
const OPERAND =
  /(?:'((?:[^'\\]|\\.|'')+)'(?!')|(?!')((?:[^ \t-\r!&|()<:\\]|\\.)+))(?::([a-d*]*))?/isy
const MAX_DISTANCE = 16_384
const NOTHING: Part = { before: 0, after: 0 }

function join(kind: Pair['kind'], left: Part, right: Part, distance: number): Part {
  if (left.query && right.query) {
    const isPhrase = kind === 'phrase'
    const gap = isPhrase ? left.after + distance + right.before : 0
    const query = { kind, left: left.query, right: right.query, distance: gap }
    return isPhrase ? { query, before: left.before, after: right.after } : { ...NOTHING, query }
  }
  if (kind !== 'phrase') {
    const wider = left.before > right.before ? left : right
    return left.query ? left : right.query ? right : wider
  }
  if (left.query) return { ...left, after: left.after + distance + right.after }
  const before = left.before + distance + right.before
  return { ...right, before, after: right.query ? right.after : before }
}

/** Graph Node reads a query in its database's default language, whatever the search's own is. */
function phraseOf(words: string, flags: string): Part {
  const isUnmatchable = /[a-c]/i.test(flags) && !/d/i.test(flags)
  const [first = NOTHING, ...rest] = lexemesOf(words, 'en').map((lexeme): Part => {
    if (lexeme === undefined) return NOTHING
    return {
      ...NOTHING,
      query: { kind: 'term', lexeme, isPrefix: flags.includes('*'), isUnmatchable },
    }
  })
  return {
    ...NOTHING,
    query: rest.reduce((all, next) => join('phrase', all, next, 1), first).query,
  }
}

/** Gives nothing for a text that has no word worth searching for. */
export function parseTextQuery(text: string): TextQuery | undefined {
  if (text.length > LIMITS.searchLength) {
    throw new LimitError(
      `search text is longer than the limit of \`${LIMITS.searchLength}\` characters`,
    )
  }
  let at = 0
  const syntaxError = (): QueryError =>
    /^('.*)?\\$/s.test(text.slice(at))
      ? fetchError(`there is no escaped character: "${text}"`)
      : new QueryError(
          `Invalid fulltext search query syntax. Error: syntax error in tsquery: "${text}". Hint: Search terms with spaces need to be enclosed in single quotes`,
        )

  function take(pattern: RegExp): RegExpExecArray | null {
    while (/[ \t-\r]/.test(text[at] ?? '')) at++
    pattern.lastIndex = at
    const match = pattern.exec(text)
    if (match) at = pattern.lastIndex
    return match
  }

  function operand(): Part {
    if (take(/!/y)) {
      const part = operand()
      return { ...part, query: part.query && { kind: 'not', operand: part.query } }
    }
    if (take(/\(/y)) {
      const part = expression(0)
      if (take(/\)/y)) return part
      throw syntaxError()
    }
    if (take(/$/y)) throw fetchError(`no operand in tsquery: "${text}"`)
    const match = take(OPERAND)
    if (!match) throw syntaxError()
    const [, quoted, bare = '', flags = ''] = match
    return phraseOf((quoted?.replaceAll("''", "'") ?? bare).replace(/\\(.)/gs, '$1'), flags)
  }

  function expression(level: number): Part {
    const operator = OPERATORS[level]
    if (!operator) return operand()
    const [kind, pattern] = operator
    let part = expression(level + 1)
    for (let match = take(pattern); match; match = take(pattern)) {
      const distance = Number(match[1] ?? 1)
      if (distance > MAX_DISTANCE) {
        throw fetchError(
          `distance in phrase operator must be an integer value between zero and ${MAX_DISTANCE} inclusive`,
        )
      }
      part = join(kind, part, expression(level + 1), distance)
    }
    return part
  }

  if (take(/$/y)) return undefined
  const { query } = expression(0)
  if (take(/$/y)) return query
  throw syntaxError()
}
