import { Kind, type ValueNode } from 'graphql'
import { QueryError } from '../errors.ts'
import { rustChar } from '../rust-text.ts'
import type { Token } from './tokens.ts'

// `\b` should be U+0008, but this is what Graph Node reads it as.
const ESCAPES = new Map(
  Object.entries({ '"': '"', '\\': '\\', '/': '/', b: '\x10', f: '\f', n: '\n', r: '\r', t: '\t' }),
)

/** The value that one token stands for, if it stands for one. */
export function literalOf(token: Token): ValueNode | undefined {
  const { kind, text, at } = token
  switch (kind) {
    case 'Name':
      if (text === 'true' || text === 'false') return { kind: Kind.BOOLEAN, value: text === 'true' }
      return text === 'null' ? { kind: Kind.NULL } : { kind: Kind.ENUM, value: text }
    case 'IntValue':
      if (text.length <= 20 && BigInt.asIntN(64, BigInt(text)) === BigInt(text)) {
        return { kind: Kind.INT, value: text }
      }
      throw new QueryError(
        `number too ${text.startsWith('-') ? 'small' : 'large'} to fit in target type`,
        at,
      )
    case 'FloatValue':
      if (Number.isNaN(Number(text))) throw new QueryError('invalid float literal', at)
      return { kind: Kind.FLOAT, value: text }
    case 'StringValue':
      return { kind: Kind.STRING, value: unescaped(token) }
    case 'BlockString':
      return { kind: Kind.STRING, value: dedented(text.slice(3, -3)) }
    default:
      return undefined
  }
}

function unescaped({ text, at }: Token): string {
  const refuse = (complaint: string): never => {
    throw new QueryError(`Unexpected ${complaint}`, at)
  }
  return text.slice(1, -1).replace(/\\(?:u(.{0,4})|(.))/gsu, (_, hex?: string, other = '') => {
    if (hex === undefined)
      return ESCAPES.get(other) ?? refuse(`bad escaped char ${rustChar(other)}`)
    if ([...hex].length < 4) refuse(`\\u must have 4 characters after it, only found '${hex}'`)
    const isCharacter = /^(?!d[89a-f])\+?[\da-f]+$/i.test(hex)
    if (!isCharacter) refuse(`${hex} is not a valid unicode code point`)
    return String.fromCharCode(Number.parseInt(hex, 16))
  })
}

function dedented(body: string): string {
  const lines = body.split(/\r?\n/)
  const hasText = (line: string): boolean => line.trim() !== ''
  const indent = lines
    .slice(1)
    .filter(hasText)
    .reduce((least, line) => Math.min(least, line.search(/\S/)), Number.POSITIVE_INFINITY)
  return lines
    .map((line, at) => (at > 0 && line.length >= indent ? line.slice(indent) : line))
    .slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1)
    .join('\n')
    .replaceAll('\\"""', '"""')
}
