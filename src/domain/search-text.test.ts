import fc from 'fast-check'
import { expect, it } from 'vitest'
import { foldText, searchWords } from './search-text.ts'

const finds = (query: string, text: string) =>
  searchWords(query).length > 0 && searchWords(query).every((word) => foldText(text).includes(word))

it.each([
  ['übungsabend', 'Übungsabend'],
  ['ubungsabend', 'U\u0308bungsabend'],
  ['STRASSE', 'Straße'],
  ['straße', 'STRAẞE'],
  ['istanbul', 'İSTANBUL'],
  ['ISIK', 'ışık'],
  ['οδός', 'ΟΔΟΣ'],
  ['ПРИВЕТ ЕЛКА', 'привет ёлка'],
  ['ЙОГА', 'и\u0306ога'],
  ['ԵՐԵՎԱՆ', 'երեվան'],
  ['ᲗᲑᲘᲚᲘᲡᲘ', 'თბილისი'],
  ['𐐀', '𐐨'],
  ['kobenhavn lodz aero', 'København Łódź Ærø'],
  ['da nang', 'Đà Nẵng'],
  ['oeuvre fine', 'Œuvre ﬁne'],
  ['abc 12', 'ＡＢＣ　１２'],
  ['bold', '𝐁𝐨𝐥𝐝'],
  ['がいど', 'ｶﾞｲﾄﾞ'],
  ['한글'.normalize('NFD'), '한글'],
  ['שלום', 'שָׁלוֹם'],
  ['احمد', 'أَحْمَـد'],
  ["o'brien", 'O’Brien'],
  ['obrien', 'O´Brien'],
  ['hawaii', 'Hawaiʻi'],
  ['"open mic"', '«Open\u00a0mic»'],
  ['co-working', 'Co\u2011working'],
  ['coworking', 'Co–working'],
  ['10-12', '10 − 12'],
  ['wait...', 'Wait…'],
  ['東京,大阪', '東京、大阪。'],
  ['usa', 'U.S.A.'],
  ['workshop', 'Work\u00adshop'],
  ['❤', '❤️'],
  ['100%', '１００％'],
])('takes %s and %s for the same', (one, other) => {
  expect([finds(one, other), finds(other, one)]).toEqual([true, true])
})

it.each([
  ['かき', 'かぎ'],
  ['ハン', 'パン'],
  ['가', '강'],
  ['мои', 'мой'],
  ['кіт', 'кїт'],
  ['कम', 'काम'],
  ['दिन', 'दीन'],
  ['ขาว', 'ข้าว'],
  ['100%', '1000'],
  ['a_c', 'abc'],
  ['a\\c', 'ac'],
  ['c#', 'c++'],
])('does not find %s in %s', (query, text) => {
  expect(finds(query, text)).toBe(false)
})

it('folds every character as it folds its other cases and its decomposed form', () => {
  const differing = []
  for (let point = 0; point < 0x20000; point++) {
    const character = String.fromCodePoint(point)
    const decomposed = character.normalize('NFD')
    // The iota under a Greek vowel is dropped as an accent, but upper case makes a letter of it.
    const upper = decomposed.includes('\u0345') ? character : character.toUpperCase()
    const forms = [decomposed, upper, character.toLowerCase()].filter((form) => form !== character)
    if (forms.some((form) => foldText(form) !== foldText(character)))
      differing.push(point.toString(16))
  }
  expect(differing).toEqual([])
})

it('gives only text that Postgres can take', () => {
  const unit = fc.oneof(fc.constantFrom('\0', '\ud800', '\udc00'), fc.string({ unit: 'binary' }))
  fc.assert(
    fc.property(fc.string({ unit }), (text) => !/[\0\p{Cs}]/u.test(foldText(text))),
    { seed: 1 },
  )
})
