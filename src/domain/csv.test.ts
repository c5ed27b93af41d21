import fc from 'fast-check'
import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { toCsv } from './csv.ts'

test('CSV has a byte-order mark, quotes what needs it and defuses formulas', () => {
  expect(toCsv([['Café', 'a,"b"\nc', '=1+1', ' @x', 'x;-1', '1-2']])).toBe(
    `\uFEFFCafé,"a,""b""\nc",'=1+1,' @x,x;'-1,1-2\r\n`,
  )
})

test('no cell starts a formula, whichever separator the spreadsheet expects', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'=+-@ ,;"\t\r\na') })
  const property = fc.property(fc.array(cell, { minLength: 1 }), (cells) => {
    const csv = toCsv([['first', ...cells]])
    for (const delimiter of [',', ';', '\t']) {
      const read = Papa.parse<string[]>(csv, { delimiter, newline: '\r\n' }).data
      for (const text of read.flat()) expect(text).not.toMatch(/^\s*[=+\-@]/)
      if (delimiter !== ',') continue
      expect(read[0].map((text) => text.replaceAll("'", ''))).toEqual(['first', ...cells])
    }
  })
  fc.assert(property, { seed: 4180, numRuns: 300 })
})
