import fc from 'fast-check'
import { expect, it } from 'vitest'
import { choiceParam, parseSearch, stringifySearch } from './search-params.ts'

it('carries any text through the URL unchanged', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', minLength: 1 }), (q) => {
      const url = new URL(`http://localhost/${stringifySearch({ q })}`)
      expect(parseSearch(url.search)).toEqual({ q })
    }),
    { seed: 1, numRuns: 500 },
  )
})

it('keeps text that looks like JSON as text', () => {
  expect(parseSearch('?q=1e3&a=true&b=%22x%22')).toEqual({ q: '1e3', a: 'true', b: '"x"' })
})

it('leaves out empty values', () => {
  expect(stringifySearch({ q: '', block: undefined })).toBe('')
})

it('reads a broken escape rather than throwing', () => {
  expect(parseSearch('?q=100%')).toEqual({ q: '100%' })
})

it('takes an unknown choice for none', () => {
  expect(choiceParam('constructor', ['soonest', 'newest'])).toBeUndefined()
})
