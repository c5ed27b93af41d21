import type { Location } from '../errors.ts'
import { LIMITS } from '../limits.ts'
import { rustChar, rustString } from '../rust-text.ts'

export type TokenKind =
  | 'Punctuator'
  | 'Name'
  | 'IntValue'
  | 'FloatValue'
  | 'StringValue'
  | 'BlockString'
  | 'End'
  /** Its text is the complaint. */
  | 'Invalid'
  | 'TooDeep'

export interface Token {
  readonly kind: TokenKind
  readonly text: string
  readonly at: Location
}

type Scanned = [kind: TokenKind, text: string]

const TAB_COLUMNS = 8
const NAME = /[A-Za-z_]\w*/y
const PUNCTUATOR = /[()[\]{}!$:=@|&]|\.\.\./y
const NUMBER = /[-\d][^ \n\r\t,#!$:=@|&()[\]{}]*/y
const COMMENT = /#[^\r\n]*/y
const INTEGER = /^-?(0|[1-9]\d*)$/
// Graph Node refuses an exponent that has no sign and starts with 0 or 9.
const FLOAT = /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+1-8]\d*)?$/

/** Reads a query one token at a time, counting lines and columns as Graph Node does. */
export class Tokens {
  readonly #text: string
  #offset = 0
  #line = 1
  #column = 1
  #depth = 0

  constructor(text: string) {
    this.#text = text
  }

  next(): Token {
    this.#skipIgnored()
    const at = { line: this.#line, column: this.#column }
    const [kind, text] = this.#scan()
    if (kind !== 'Invalid') this.#pass(text, kind)
    return { kind, text, at }
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#offset
    return pattern.exec(this.#text)?.[0]
  }

  #scan(): Scanned {
    const code = this.#text.codePointAt(this.#offset)
    if (code === undefined) return ['End', '']
    const name = this.#match(NAME)
    if (name) return ['Name', name]
    const mark = this.#match(PUNCTUATOR)
    if (mark) {
      this.#depth += Number('([{'.includes(mark)) - Number(')]}'.includes(mark))
      return [this.#depth > LIMITS.brackets ? 'TooDeep' : 'Punctuator', mark]
    }
    const number = this.#match(NUMBER)
    if (number) {
      const isFloat = /[.eE]/.test(number)
      if ((isFloat ? FLOAT : INTEGER).test(number))
        return [isFloat ? 'FloatValue' : 'IntValue', number]
      return ['Invalid', `unsupported ${isFloat ? 'float' : 'integer'} ${rustString(number)}`]
    }
    const character = String.fromCodePoint(code)
    if (character === '"') {
      return this.#text.startsWith('"""', this.#offset) ? this.#blockString() : this.#string()
    }
    if (character === '.') return ['Invalid', `bare dot '.' is not supported, only "..."`]
    return ['Invalid', `unexpected character ${rustChar(character)}`]
  }

  #string(): Scanned {
    const text = this.#text
    let isEscaped = false
    for (let at = this.#offset + 1; at < text.length && text[at] !== '\n'; at++) {
      if (text[at] === '"' && !isEscaped) return ['StringValue', text.slice(this.#offset, at + 1)]
      isEscaped = !isEscaped && text[at] === '\\'
    }
    return ['Invalid', 'unterminated string value']
  }

  #blockString(): Scanned {
    let end = this.#offset
    do end = this.#text.indexOf('"""', end + 3)
    while (end !== -1 && this.#text[end - 1] === '\\')
    if (end === -1) return ['Invalid', 'unterminated block string value']
    return ['BlockString', this.#text.slice(this.#offset, end + 3)]
  }

  #pass(text: string, kind: TokenKind): void {
    this.#offset += text.length
    if (kind !== 'StringValue' && kind !== 'BlockString') this.#column += text.length
    else {
      for (const character of text) {
        if (character === '\n') this.#newLine()
        else this.#column++
      }
    }
  }

  #newLine(): void {
    this.#line++
    this.#column = 1
  }

  #skipIgnored(): void {
    for (; ; this.#offset++) {
      const character = this.#text[this.#offset]
      if (character === ' ' || character === ',') this.#column++
      else if (character === '\t') this.#column += TAB_COLUMNS
      else if (character === '\n') this.#newLine()
      else if (character === '#') {
        this.#offset += this.#match(COMMENT)?.length ?? 0
        if (this.#offset < this.#text.length) this.#newLine()
      } else if (character !== '\r' && character !== '\ufeff') return
    }
  }
}
