import { expect, it } from 'vitest'
import { LAPSE_DELAY } from './event.ts'
import { formatRate, type Place, showUpRate } from './show-up-rate.ts'

const NOW = 1000

function place(status: string, event = {}) {
  return {
    event: { status: 'SETTLED', end: NOW, checkedIn: 1, deposit: 1n, revision: 0, ...event },
    standing: { status, revision: 0, paid: false },
  } as Place
}

it('sets check-ins against seats left empty', () => {
  const places = [place('checked-in'), place('checked-in'), place('seated')]
  expect(showUpRate(places, NOW)).toEqual({ came: 2, expected: 3 })
})

it.each([
  ['has not ended', place('seated', { status: 'OPEN', end: NOW + 1 })],
  ['was cancelled', place('seated', { status: 'CANCELLED' })],
  ['was cancelled after a check-in', place('checked-in', { status: 'CANCELLED' })],
  ['has lapsed', place('seated', { status: 'LAPSED' })],
  ['has lapsed by the clock', place('seated', { status: 'OPEN', end: NOW - LAPSE_DELAY })],
  ['took no deposit', place('seated', { deposit: 0n })],
  ['checked nobody in', place('seated', { checkedIn: 0 })],
  ['moved after the guest joined', place('seated', { revision: 1 })],
  ['never gave the guest a seat', place('waiting')],
])('does not count an event that %s', (_, absent) => {
  expect(showUpRate([absent], NOW)).toEqual({ came: 0, expected: 0 })
})

it('rounds neither to nobody nor to everybody', () => {
  const rates = [0, 1, 200, 299, 300].map((came) => formatRate({ came, expected: 300 }))
  expect(rates).toEqual(['0%', '1%', '67%', '99%', '100%'])
})
