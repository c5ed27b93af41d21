// Where in a list its guests are: which rows are a title or a header, and which column to read.
import { cleaned, mentionsIn } from './address.ts'
import type { TableRow } from './table.ts'

export interface Row extends TableRow {
  /** The addresses and ENS names in each cell. */
  accounts: string[][]
}

export interface Column {
  index: number
  label: string
}

/** For a list that is no table, whose addresses may stand anywhere. */
export const EVERY_COLUMN = -1

export interface Layout {
  headings: Row[]
  body: Row[]
  /** Empty where there is no choice to make. */
  columns: Column[]
  /** Undefined if only a person can tell. */
  column: number | undefined
  /** An unquoted comma in a name pushes the rest of its row to the right. */
  isShifted: (row: Row) => boolean
  /** For running text, where no column sets a referrer apart from a guest. */
  mayBeReferrer: (row: Row, index: number) => boolean
}

const ATTEMPT = /(?<![0-9a-z])0x[0-9a-z….]{3,}/i
/** What a spreadsheet makes of an address that it takes for a hexadecimal number. */
export const MANGLED: RegExp = /^\d[.,]\d+e\+4\d$/i
const HEADER_WORD =
  /wallet|add?res|direcci|endere|indirizzo|guest|attendee|account|portefeuille|billetera|carteira|cartera|cüzdan|адрес|кошел|地址|钱包|錢包|アドレス|ウォレット|지갑|주소|\bens\b/i
const REFERRER =
  /refer|invited by|inviter|recommend|empfohlen|geworben|parrain|recomend|indicad|推荐|紹介/i
const OTHER_PARTY = /invit|host|token|contract|beneficiar|staff|friend|sponsor|plus.?one|partner/i
const EXAMPLE =
  /(?<!\p{L})(e\.?\s?g|ex|ej|es|z\.?\s?b|bijv|np|like|such as|format|example|exemple|ejemplo|exemplo|esempio|beispiel|например)(?!\p{L})|例/iu
/** A line about the event that an export puts above its table. */
const ABOUT_THE_EVENT = /^\W*(event|host|organi[sz]er|contract|token|beneficiary|\w+ed by)/i
/** A code fence, or the rule under a table's header. */
const MARKDOWN_LINE = /^(```[a-z]*|[:|-]{3,})$/
/** More addresses in a row than this are a list that was not broken into lines. */
const MOST_COLUMNS = 20
const LABEL_LENGTH = 80

function accountsIn(cell: string): string[] {
  if (cell.length < 40 && !/eth/i.test(cell)) return []
  // A name in a list must end in .eth, or every web address would be looked up.
  const accounts = mentionsIn(cell).flatMap(({ account = '' }) =>
    /^0x\w{40}$|^[^,;|]+\.eth$/.test(account) ? [account] : [],
  )
  return [...new Set(accounts)]
}

export function isOnlyAnAccount(cell: string): boolean {
  return accountsIn(cell).length === 1 && !/[\s,;|"]/.test(cleaned(cell))
}

export const isAttempt = (cell: string): boolean => ATTEMPT.test(cell) || MANGLED.test(cell)

const isOthers = (label: string): boolean => REFERRER.test(label) || OTHER_PARTY.test(label)

const filledCells = (row: Row): number[] =>
  row.accounts.flatMap((found, index) => (found.length > 0 ? [index] : []))

/** Whether a cell that shows an address only says what to write: `Your wallet (0x12…cd)`. */
function isLabel(row: Row, index: number, next: Row | undefined): boolean {
  const cell = row.cells[index] as string
  const words = cell.replace(/0x[0-9a-f….]{6,}|[\w-]{1,200}\.eth/gi, '')
  if (MANGLED.test(cell) || cell.includes('://')) return false
  if (isOnlyAnAccount(cell) || !/\p{L}{2}/u.test(words)) return false
  if (!row.accounts[index]?.length) return !/0x\w{30}/i.test(cell) || EXAMPLE.test(words)
  const headsColumn = row.cells.length > 1 && isOnlyAnAccount(next?.cells[index] ?? '')
  return (
    (EXAMPLE.test(words) && (headsColumn || HEADER_WORD.test(words))) ||
    (headsColumn && HEADER_WORD.test(words) && /[([]/.test(words))
  )
}

function isData(row: Row, index: number, rows: Row[]): boolean {
  return row.cells.some(
    (cell, at) =>
      (row.accounts[at]?.length || isAttempt(cell)) && !isLabel(row, at, rows[index + 1]),
  )
}

const isHeader = ({ cells }: Row): boolean =>
  cells.some((cell) => HEADER_WORD.test(cell) || REFERRER.test(cell) || isAttempt(cell))

/** How many rows at the top are a title or a header. Undefined if no row holds anything else. */
function countHeadings(rows: Row[]): number | undefined {
  const first = rows.findIndex(isData)
  if (first < 0) return undefined
  const headersBefore = (end: number): Row[] =>
    rows.slice(0, end).filter((row, index) => isHeader(row) && !isData(row, index, rows))
  // Lines such as "Host: 0x…" are a title if a header follows them.
  const pastTitle = rows.findIndex(
    (row, index) => isData(row, index, rows) && !ABOUT_THE_EVENT.test(row.cells[0] ?? ''),
  )
  const headers = headersBefore(Math.max(first, pastTitle))
  // Of the others, a narrower one is a title, or a guest who wrote "no wallet".
  const widest = headers.reduce((most, { cells }) => Math.max(most, cells.length), 0)
  const header = headers.findLast(({ cells }) => cells.length === widest)
  return header ? rows.indexOf(header) + 1 : first
}

/** Whether rows with no header hold one kind of address, wherever in the row it stands. */
function isPlainList(body: Row[]): boolean {
  const filled = body.map(filledCells)
  if (filled.some((cells) => cells.length > MOST_COLUMNS)) return true
  const [only, second] = body
  if (only && !second) {
    const isWord = (cell: string, index: number): boolean =>
      cell !== '' && !only.accounts[index]?.length && !isAttempt(cell)
    return filledCells(only).length <= 1 || !only.cells.some(isWord)
  }
  const used = [...new Set(filled.flat())].slice(0, MOST_COLUMNS)
  const skipsColumn = (row: Row, index: number): boolean =>
    filled[index]?.length === 1 && used.some((column) => row.cells[column] === '')
  return filled.every((cells) => cells.length <= 1) && !body.some(skipsColumn)
}

/** The guests' column, if the header leaves no doubt. */
function clearColumn(columns: Column[], header: string[]): number | undefined {
  // Turnout's own export, in which a name or an answer may be an address too.
  const isExport = header.some((label) => /^waitlist position$/i.test(label))
  const exported = isExport && columns.find(({ label }) => /^address$/i.test(label))
  if (exported) return exported.index
  const [only, another] = columns.filter(({ label }) => !isOthers(label))
  if (!only || another) return undefined
  return columns.length === 1 || HEADER_WORD.test(only.label) ? only.index : undefined
}

/** Undefined if the table holds nothing that is even meant as an address. */
export function findLayout(table: TableRow[]): Layout | undefined {
  const rows = table
    .filter(({ cells }) => !MARKDOWN_LINE.test(cells.join('')))
    .map((row) => ({ ...row, accounts: row.cells.map(accountsIn) }))
  const count = countHeadings(rows)
  if (count === undefined) return undefined
  const headings = rows.slice(0, count)
  const body = rows.slice(count)
  const { cells: header = [], width = 0 } = headings.at(-1) ?? {}
  const hasHeader = header.length > 1

  const wide = body.filter((row) => row.width > width).length
  const isShifted = (row: Row): boolean => hasHeader && row.width > width && wide <= body.length / 2
  const mayBeReferrer = ({ cells, accounts }: Row, index: number): boolean =>
    accounts[index]?.length === 1
      ? !hasHeader && REFERRER.test(cells[index]?.split(/0x/i)[0] ?? '')
      : REFERRER.test(`${cells[index]} ${header[index]}`)
  const parts = { headings, body, isShifted, mayBeReferrer }
  if (!hasHeader && isPlainList(body)) return { ...parts, columns: [], column: EVERY_COLUMN }

  const held = new Set(body.filter((row) => !isShifted(row)).flatMap(filledCells))
  if (held.size === 0) return { ...parts, columns: [], column: EVERY_COLUMN }
  // The guests' column is one to choose even if a spreadsheet has spoilt every address in it.
  const isSpoilt = (label: string, index: number): boolean =>
    HEADER_WORD.test(label) && body.some(({ cells }) => isAttempt(cells[index] ?? ''))
  const spoilt = header
    .slice(0, 5 * MOST_COLUMNS)
    .flatMap((label, index) => (isSpoilt(label, index) ? [index] : []))
  const columns = [...new Set([...held, ...spoilt])]
    .sort((a, b) => a - b)
    .slice(0, MOST_COLUMNS)
    .map((index) => {
      const label = (hasHeader && header[index]?.slice(0, LABEL_LENGTH)) || `Column ${index + 1}`
      return { index, label }
    })
  const column = clearColumn(columns, header)
  if (column !== undefined && columns.length === 1) return { ...parts, columns: [], column }
  const every = { index: EVERY_COLUMN, label: 'Every column' }
  return { ...parts, columns: hasHeader ? columns : [...columns, every], column }
}
