import Papa from 'papaparse'

/**
 * A spreadsheet runs a cell that starts with one of these, even after white space. One set up for
 * semicolons splits this file's lines in other places, so those places count as a start too.
 */
const FORMULA_START = /(^|[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g

/** CSV that a spreadsheet opens as UTF-8 and in which no cell is a formula. */
export function toCsv(rows: readonly (readonly string[])[]): string {
  const safe = rows.map((row) => row.map((cell) => cell.replace(FORMULA_START, "$1'")))
  return `\uFEFF${Papa.unparse(safe)}\r\n`
}
