import { whyNoAddress } from './address.ts'
import { decodeText } from './decode-text.ts'
import {
  type Column,
  EVERY_COLUMN,
  findLayout,
  isAttempt,
  isOnlyAnAccount,
  type Layout,
  MANGLED,
  type Row,
} from './guest-layout.ts'
import { readTable } from './table.ts'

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
  /** The columns to choose from. Empty where there is no choice to make. */
  columns: Column[]
  /** Undefined until someone chooses, and nothing is read till then. */
  column: number | undefined
}

/** Why a cell of the guests' column gives no guest. */
function whyBad(cell: string): string {
  if (MANGLED.test(cell)) return 'A spreadsheet has turned this address into a number.'
  if (/TURNOUT:\d/i.test(cell)) return 'This is a ticket. Scan it at the door.'
  return whyNoAddress(cell) ?? 'There is no address in this row.'
}

const excerpt = ({ cells }: Row): string =>
  cells.slice(0, EXCERPT_LENGTH).join(', ').slice(0, EXCERPT_LENGTH)

/** The cells of a row that should each hold a guest. Undefined if there is no telling. */
function guestCells(row: Row, column: number, layout: Layout): number[] | undefined {
  const plausible = row.cells.flatMap((cell, index) =>
    row.accounts[index]?.length || isAttempt(cell) ? [index] : [],
  )
  if (column === EVERY_COLUMN) return plausible.length > 0 ? plausible : [0]
  if (!layout.isShifted(row) || plausible.length === 0) return [column]
  if (layout.columns.length > 1) return undefined
  if (plausible.length > 1) return plausible.includes(column) ? [column] : undefined
  return row.cells[column] ? plausible : [column]
}

/** Reads pasted text or a decoded file. `column` overrides the choice among several of addresses. */
export function parseGuestList(text: string, column?: number): GuestFile {
  if (text.length > MAX_FILE_BYTES) throw new GuestFileError('This list is over the limit of 5 MB.')
  if (text.split(/\r\n?|\n/, MAX_LINES + 1).length > MAX_LINES) {
    throw new GuestFileError(`This list has more than ${MAX_LINES.toLocaleString('en-US')} lines.`)
  }
  const table = readTable(text, isOnlyAnAccount)
  if (table.length === 0) throw new GuestFileError('This list is empty.')
  const layout = findLayout(table)
  if (!layout) throw new GuestFileError('There is no address in this list. One starts with 0x.')
  const chosen = column ?? layout.column
  const heading = { headings: layout.headings.map(excerpt), columns: layout.columns }
  if (chosen === undefined) return { guests: [], badRows: [], repeats: 0, ...heading, column }

  const guests = new Map<string, ListedGuest>()
  const badRows: BadRow[] = []
  let repeats = 0
  for (const row of layout.body) {
    const { line } = row
    const leaveOut = (reason: string): number => badRows.push({ line, text: excerpt(row), reason })
    const cells = guestCells(row, chosen, layout)
    if (!cells) leaveOut('This row has more cells than the header, so its columns are unclear.')
    for (const index of cells ?? []) {
      const accounts = row.accounts[index] ?? []
      if (accounts.length === 0) leaveOut(whyBad(row.cells[index] ?? ''))
      else if (layout.mayBeReferrer(row, index)) leaveOut('This may be a referrer’s address.')
      else {
        for (const account of accounts) {
          if (guests.has(account)) repeats++
          else guests.set(account, { line, account })
        }
      }
    }
  }
  return { guests: [...guests.values()], badRows, repeats, ...heading, column: chosen }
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
