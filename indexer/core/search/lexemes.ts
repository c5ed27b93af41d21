// Splits text as PostgreSQL's parser does in the C locale, which Graph Node's database must have.
// There every character outside ASCII is a letter, and has no lower case.
import type { Language } from '../schema/model.ts'
import { STEMMERS } from './languages.ts'

/** Where in a text each lexeme is, counting words from 1. */
export type Positions = ReadonlyMap<string, readonly number[]>

/** PostgreSQL passes over longer tokens, and keeps no more or later positions. */
const MAX_TOKEN_LENGTH = 2046
const MAX_POSITIONS = 255
const LAST_POSITION = 16_383

// The bounds keep a long run that nearly fits a pattern from taking time by its square.
const LETTER = String.raw`a-z\u0080-\uffff`
const PART = String.raw`\d*[${LETTER}][${LETTER}\d]*`
const LABEL = String.raw`[a-z\d]{1,255}`
const HOST = String.raw`${LABEL}(?:[._-]${LABEL}){0,30}\.[a-z]{2,}(?![a-z\d])(?::\d+)?`
const NAME = String.raw`\w[\w-]*`
const TOKEN = new RegExp(
  [
    String.raw`(?<markup></?[a-z][\w:.-]{0,255}(?:\s[^<>]{0,2000})?/?>|&#?\w{1,255};|[a-z]{1,255}://)`,
    String.raw`[+-]?\d+(?:\.\d+)?e[+-]?\d+`,
    `${LABEL}(?:[._-]${LABEL}){0,30}@${HOST}`,
    String.raw`(?<host>${HOST})(?<path>/[!#-;=?-[\]_a-z~]+)?`,
    String.raw`\d+(?:\.\d+){2,}|[+-]?\d+\.\d+|[+-]\d+(?!\d*\.\d)`,
    String.raw`(?:[a-z\d]*/|\d*[a-z][a-z\d]*\.(?=[a-z\d]))${NAME}(?:[./]${NAME})*`,
    `(?<compound>${PART}(?:-${PART})+)`,
    String.raw`${PART}|\d+`,
  ].join('|'),
  'g',
)
const WORD = new RegExp(`^[${LETTER}]+(?:-[${LETTER}]+)*$`)

/** A URL and a hyphenated word each count whole, and then by their parts. */
function tokensOf(text: string): string[] {
  const lowerCase = text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
  return [...lowerCase.matchAll(TOKEN)].flatMap(({ 0: token, groups = {} }) => {
    const { markup, host = '', path, compound } = groups
    if (markup || token.length > MAX_TOKEN_LENGTH) return []
    if (path) return [token, host, path]
    return compound ? [token, ...token.split('-')] : token
  })
}

/** One for each position. A stop word takes a position and has no lexeme. */
export function lexemesOf(text: string, language: Language): (string | undefined)[] {
  return tokensOf(text).map((token) => (WORD.test(token) ? STEMMERS[language](token) : token))
}

/** Each text goes on from the last lexeme of the one before. */
export function positionsIn(texts: readonly string[], language: Language): Positions {
  const positions = new Map<string, number[]>()
  let last = 0
  for (const text of texts) {
    const first = last + 1
    for (const [at, lexeme] of lexemesOf(text, language).entries()) {
      if (lexeme === undefined) continue
      last = Math.min(first + at, LAST_POSITION)
      const places = positions.get(lexeme) ?? []
      if (places.length < MAX_POSITIONS && places.at(-1) !== last) places.push(last)
      positions.set(lexeme, places)
    }
  }
  return positions
}
