import { decodeText } from './decode-text.ts'
import { readTable, type TableRow } from './table.ts'

export const MAX_FILE_BYTES = 5 * 1024 * 1024
/** More lines than a file of that size has room for addresses. */
const MAX_LINES = 300_000
const EXCERPT_LENGTH = 80

export class GuestFileError extends Error {
  override name = 'GuestFileError'
}

export interface ListedGuest {
  line: number
  /** An address or an ENS name, in lower case. */
  account: string
}

export interface BadRow {
  line: number
  text: string
  reason: string
}

export interface GuestFile {
  /** Each guest once, in the order given. */
  guests: ListedGuest[]
  badRows: BadRow[]
  repeats: number
  /** The rows taken for a title or a header. */
  headings: string[]
  /** The columns that hold addresses, where there are several and only one was read. */
  columns: { index: number; label: string }[]
  column: number | undefined
}

const ADDRESSES = /(?<![0-9a-z])0x[0-9a-f]{40}(?![0-9a-z])/g
const ONLY_AN_ACCOUNT = /^(?:(?:0x)?[0-9a-f]{40}|[^\s@,;|/]{1,200}\.eth)$/
const ATTEMPT = /(?<![0-9a-z])0x[0-9a-z…]{3,}/i
/** What a spreadsheet makes of an address that it takes for a hexadecimal number. */
const MANGLED = /^\d[.,]\d+e\+4\d$/i
const HEADER_WORD = /wallet|add?ress|direcci|endere|indirizzo|guest|attendee|account/i
const NOT_THE_GUEST = /refer|invit|host|token|contract|beneficiar|staff/i

function bare(cell: string): string {
  const text = cell.normalize('NFKC').replace(/\p{Cf}/gu, '')
  return text
    .trim()
    .replace(/^=?["'“‘]|["'”’]$/g, '')
    .trim()
    .toLowerCase()
}

function accountsIn(cell: string): string[] {
  const text = bare(cell)
  if (!ONLY_AN_ACCOUNT.test(text)) return text.match(ADDRESSES) ?? []
  return [text.startsWith('0x') || text.endsWith('.eth') ? text : `0x${text}`]
}

interface Row extends TableRow {
  /** For each cell. */
  accounts: string[][]
}

const isAttempt = (cell: string): boolean => ATTEMPT.test(cell) || MANGLED.test(cell)
const filledCells = (row: Row): number => row.accounts.filter((found) => found.length > 0).length
const excerpt = ({ cells }: Row): string =>
  cells.slice(0, EXCERPT_LENGTH).join(', ').slice(0, EXCERPT_LENGTH)

function whyBad(cell: string): string {
  if (MANGLED.test(cell)) return 'A spreadsheet has turned this address into a number.'
  const digits = ATTEMPT.exec(cell)?.[0].slice(2)
  if (digits === undefined) return 'There is no address in this row.'
  if (digits.includes('…') || cell.includes('...')) return 'This address is abbreviated.'
  if (/[^0-9a-f]/i.test(digits)) return 'An address has only 0–9 and a–f after 0x.'
  return `An address has 40 characters after 0x, and this has ${digits.length}.`
}

/** How many rows at the top are a title or a header. */
function countHeadings(rows: Row[]): number {
  const first = rows.findIndex((row) => filledCells(row) > 0 || row.cells.some(isAttempt))
  if (first < 0) throw new GuestFileError('There is no address in this list. One starts with 0x.')
  const header = rows
    .slice(0, first)
    .findLastIndex(({ cells }) => cells.some((cell) => HEADER_WORD.test(cell)))
  return header < 0 ? first : header + 1
}

/** The columns that hold addresses, the guests' own most likely first. */
function rankColumns(body: Row[], header: string[]): GuestFile['columns'] {
  const found = new Map<number, Set<string>>()
  for (const row of body) {
    row.accounts.forEach(([account], index) => {
      if (account) found.set(index, (found.get(index) ?? new Set<string>()).add(account))
    })
  }
  const merit = (index: number): number => {
    const label = header[index] ?? ''
    if (NOT_THE_GUEST.test(label)) return -1
    return Number(HEADER_WORD.test(label))
  }
  return [...found]
    .sort(([a, inA], [b, inB]) => merit(b) - merit(a) || inB.size - inA.size || a - b)
    .map(([index]) => ({ index, label: header[index] || `Column ${index + 1}` }))
}

/** A list with no header may have its addresses anywhere, unless it is a table with two kinds. */
function isFreeForm(body: Row[], header: string[]): boolean {
  if (header.length > 1) return false
  const onlyAddresses = ({ cells, accounts }: Row): boolean =>
    cells.every((cell, index) => !cell || accounts[index]?.length || isAttempt(cell))
  return body.every((row) => filledCells(row) <= 1 || onlyAddresses(row))
}

/** The cells of a row that should each hold a guest. */
function guestCells(row: Row, column: number | undefined, header: string[]): number[] {
  const plausible = row.cells.flatMap((cell, index) =>
    row.accounts[index]?.length || isAttempt(cell) ? [index] : [],
  )
  if (column === undefined) return plausible.length > 0 ? plausible : [0]
  // An unquoted comma in a name pushes the rest of its row to the right.
  const shifted = header.length > 0 && row.cells.length > header.length && plausible.length === 1
  return shifted ? plausible : [column]
}

/** Reads pasted text or a decoded file. `column` overrides the choice among several of addresses. */
export function parseGuestList(text: string, column?: number): GuestFile {
  if (text.length > MAX_FILE_BYTES) throw new GuestFileError('This list is over the limit of 5 MB.')
  if (text.split(/\r\n?|\n/, MAX_LINES + 1).length > MAX_LINES) {
    throw new GuestFileError(`This list has more than ${MAX_LINES.toLocaleString('en-US')} lines.`)
  }
  const table = readTable(text, (cell) => ONLY_AN_ACCOUNT.test(bare(cell)))
  if (table.length === 0) throw new GuestFileError('This list is empty.')
  const rows = table.map((row) => ({ ...row, accounts: row.cells.map(accountsIn) }))
  const headings = rows.slice(0, countHeadings(rows))
  const body = rows.slice(headings.length)
  const header = headings.at(-1)?.cells ?? []
  const columns = isFreeForm(body, header) ? [] : rankColumns(body, header)
  const chosen = column ?? columns[0]?.index

  const guests = new Map<string, ListedGuest>()
  const badRows: BadRow[] = []
  let repeats = 0
  for (const row of body) {
    const { line } = row
    for (const index of guestCells(row, chosen, header)) {
      const accounts = row.accounts[index] ?? []
      if (accounts.length === 0) {
        badRows.push({ line, text: excerpt(row), reason: whyBad(row.cells[index] ?? '') })
      }
      for (const account of accounts) {
        if (guests.has(account)) repeats++
        else guests.set(account, { line, account })
      }
    }
  }
  return {
    guests: [...guests.values()],
    badRows,
    repeats,
    headings: headings.map(excerpt),
    columns: columns.length > 1 ? columns : [],
    column: chosen,
  }
}

/** Zip (xlsx, ods, numbers), the old Excel container, and PDF. */
const NOT_TEXT = ['504b0304', 'd0cf11e0', '25504446']

/** A file's text. Its size is checked before any of it is read. */
export async function readGuestFile(file: Blob): Promise<string> {
  if (file.size > MAX_FILE_BYTES) {
    const megabytes = Math.ceil((file.size / 1024 / 1024) * 10) / 10
    throw new GuestFileError(`This file is ${megabytes} MB, and the limit is 5 MB.`)
  }
  const bytes = new Uint8Array(await file.arrayBuffer())
  const magic = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0'))
  if (NOT_TEXT.includes(magic.join(''))) {
    throw new GuestFileError('This is not a text file. Save the sheet as CSV and choose that.')
  }
  return decodeText(bytes)
}
