import { expect, test } from 'vitest'
import { setSite } from '@/domain/site.ts'
import { searchRows } from './rows.ts'

const ada = '0x12ab000000000000009f3c7700000000000fcd34'
const ben = '0x56ef000000000000000000000000000000009f3c'
setSite({ demo: { accounts: [{ address: ben, label: 'Demo guest' }] } })
const rows = [ada, ben].map((guest) => ({ guest, status: 'seated' }))

test.each([
  ['  ', [ada, ben]],
  [' CD34 ', [ada]],
  ['fcd34', [ada]],
  ['0X12AB', [ada]],
  ['12ab0', [ada]],
  ['0x12ab…cd34', [ada]],
  ['12ab ... cd34', [ada]],
  ['0x12ab…9f3c', []],
  ['eth:0x12AB…cd34', [ada]],
  ['\u202a“cd34”', [ada]],
  ['"', []],
  ['demo', [ben]],
  // Enter checks in the only match, so four digits must not find the middle of another address.
  ['9f3c', [ben]],
  ['3c77', []],
  ['9f3c77', [ada]],
  ['.*', []],
])('searching for %j', (query, found) => {
  expect(searchRows(rows, query).map(({ guest }) => guest)).toEqual(found)
})
