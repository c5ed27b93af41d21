import { expect, test } from 'vitest'
import { searchNames } from './name-search.ts'

const names = new Map([
  ['0x01', 'Demo Hérôn'],
  ['0x02', 'DEMO Wren-Smith'],
  ['0x03', 'デモ 鷺'],
  ['0x04', '🦉'],
] as const)

test.each([
  ['heron', ['0x01']],
  ['HE\u0301RON', ['0x01']],
  ['wren demo', ['0x02']],
  ['wren smith', ['0x02']],
  ['demo', ['0x01', '0x02']],
  ['鷺', ['0x03']],
  ['🦉', ['0x04']],
  ['heron wren', []],
  ['.*', []],
  ['  ', []],
])('a search for %j finds %j', (query, found) => {
  expect([...searchNames(names, query)]).toEqual(found)
})
