import Papa from 'papaparse'

export interface TableRow {
  /** Where the row starts in the text, counted from 1. */
  line: number
  /** Trimmed. Empty cells at the end are dropped. */
  cells: string[]
  /** How many cells it was written with, the empty ones included. */
  width: number
}

const DELIMITERS = [',', ';', '\t', '|']
const SAMPLE_LENGTH = 20_000

function split(text: string, delimiter: string): string[][] {
  // With a delimiter on every line, Papa Parse never searches the rest of the text for the next.
  const padded = text.replaceAll('\n', `${delimiter}\n`)
  const options = { delimiter, newline: '\n' } as const
  const { data, errors } = Papa.parse<string[]>(padded, options)
  // A stray quote would swallow the rows after it, so then quotes mean nothing.
  return errors.length === 0
    ? data
    : Papa.parse<string[]>(padded, { ...options, fastMode: true }).data
}

/** The one that sets the most wanted cells apart. Papa Parse's own guess is misled by a title row. */
function findDelimiter(text: string, isWanted: (cell: string) => boolean): string {
  const sample = text.slice(0, SAMPLE_LENGTH)
  const scored = DELIMITERS.map((delimiter) => {
    const rows = split(sample, delimiter)
    const cells = rows.flat()
    return { delimiter, wanted: cells.filter(isWanted).length, width: cells.length / rows.length }
  })
  return scored.sort((a, b) => b.wanted - a.wanted || b.width - a.width)[0]?.delimiter ?? ','
}

/** The rows of delimited text that are not blank. */
export function readTable(input: string, isWanted: (cell: string) => boolean): TableRow[] {
  const text = `${input.replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n')}\n`
  const rows: TableRow[] = []
  let line = 1
  for (const raw of split(text, findDelimiter(text, isWanted))) {
    const cells = raw.map((cell) => cell.trim())
    cells.length = cells.findLastIndex(Boolean) + 1
    if (cells.length > 0) rows.push({ line, cells, width: raw.length - Number(raw.at(-1) === '') })
    line += raw.join('').split('\n').length
  }
  return rows
}
