// AssemblyScript has no Unicode data, so the mappings get the app's folding as tables.
import { BREVE_AND_DIAERESIS, compose, simplify } from '../../src/domain/search-text.ts'

const CODE_POINTS = 0x110000
/** The mapping composes these 11,172 by arithmetic. */
const HANGUL_SYLLABLE = /[가-힣]/
/** The low three bits of a rule: this, or a number of parts. */
const SHIFT = 7

type Tables = Record<string, number[]>

const codePoints = (text: string): number[] => Array.from(text, (each) => each.codePointAt(0) ?? 0)

/**
 * Runs of code points that follow one rule: add a number, or give fixed parts. Every handler starts
 * from a copy of the tables, so they are kept small.
 */
function simplifications(characters: string[]): Tables {
  const simple = characters.map((each) =>
    /\p{Co}|(?!\p{DI})\p{Cn}/u.test(each) ? each : simplify(each),
  )
  const tables = { RUN_STARTS: [] as number[], RUN_RULES: [] as number[], PARTS: [] as number[] }
  const offsets = new Map<string, number>()
  for (const [point, text] of simple.entries()) {
    const parts = codePoints(text)
    const shift = parts.length === 1 ? (((parts[0] ?? 0) - point) << 3) | SHIFT : undefined
    const fixed = ((offsets.get(text) ?? tables.PARTS.length) << 3) | parts.length
    if (parts.length >= SHIFT) throw new Error(`"${text}" has too many parts for a rule.`)
    const current = tables.RUN_RULES.at(-1)
    if (current !== undefined && (current === fixed || current === shift)) continue
    const rule = simple[point + 1] === text ? fixed : (shift ?? fixed)
    tables.RUN_STARTS.push(point)
    tables.RUN_RULES.push(rule)
    if (rule !== fixed || offsets.has(text)) continue
    offsets.set(text, tables.PARTS.length)
    tables.PARTS.push(...parts)
  }
  return tables
}

/** The pairs that make a letter, sorted by their second part. */
function compositions(characters: string[]): Tables {
  const rows = characters.flatMap((letter) => {
    const parts = [...letter.normalize('NFD')]
    if (parts.length < 2 || HANGUL_SYLLABLE.test(letter)) return []
    const second = parts.pop() ?? ''
    const first = parts.join('').normalize()
    const isMade = simplify(second) === second && compose(first, second) === letter
    return isMade ? [codePoints(second + first + letter)] : []
  })
  rows.sort(([a = 0], [b = 0]) => a - b)
  const column = (at: number): number[] => rows.map((row) => row[at] ?? 0)
  return { SECOND_PARTS: column(0), FIRST_PARTS: column(1), COMPOSED: column(2) }
}

/** The source of `subgraph/generated/search-tables.ts`. */
export function searchTables(): string {
  const characters = Array.from({ length: CODE_POINTS }, (_, point) => String.fromCodePoint(point))
  const tables = {
    ...simplifications(characters),
    ...compositions(characters),
    DROPPED_UNLESS_COMPOSED: codePoints(BREVE_AND_DIAERESIS),
  }
  return Object.entries(tables)
    .map(([name, values]) => `export const ${name}: StaticArray<i32> = [${values}]\n`)
    .join('')
}
