import { expect, test } from 'vitest'
import { NAME_BYTES, nameProblem, readName, tidyName } from './person-name.ts'

test.each([
  ['  Demo \t Wren\r\n', 'Demo Wren'],
  ['Demo\0Wren\u2028II', 'Demo Wren II'],
  ['\u202eDemo \u2067Wren\u2069', 'Demo Wren'],
])('%j is tidied to one plain line', (typed, tidy) => {
  expect([tidyName(typed), readName(typed)]).toEqual([tidy, tidy])
})

test.each(['Ñandú', 'Mo\u0308we', '鶴', 'علی\u200cرضا', '👩\u200d🚀', '<b>Wren</b>', '=1+1'])(
  '%s is a name as it stands',
  (name) => {
    expect(readName(name)).toBe(name)
  },
)

test.each([
  ['missing', undefined],
  ['null', null],
  ['spaces', ' \u00a0\u3000'],
  ['zero-width marks', '\u200b\u200d\u2060'],
  ['blank letters', '\u3164\u2800'],
  ['accents alone', '\u0301\u0308'],
  ['undecodable', '\ufffd\ufffd'],
])('there is no name when it is %s', (_, written) => {
  expect(readName(written)).toBeUndefined()
})

test('the limit is in bytes, after tidying', () => {
  const longest = 'é'.repeat(NAME_BYTES / 2)
  expect(readName(` ${longest} `)).toBe(longest)
  expect(readName(`${longest}a`)).toBeUndefined()
})

test.each([
  ['', undefined],
  [' Demo Wren ', undefined],
  ['é'.repeat(61), expect.stringContaining('122 bytes')],
  ['\u200b', expect.stringContaining('no letter or sign')],
])('a typed name has a problem only if it is too long or invisible: %j', (typed, problem) => {
  expect(nameProblem(typed)).toEqual(problem)
})
