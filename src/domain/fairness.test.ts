import { expect, test } from 'vitest'
import { DAY, HOUR } from './event.ts'
import {
  excusingSchedule,
  isBeforeDoor,
  isShortNotice,
  isThinTurnout,
  promotions,
} from './fairness.ts'

const start = 100 * DAY

test('the door is real from six hours before the start', () => {
  const times = [start - 7 * DAY, start - 6 * HOUR - 1, start - 6 * HOUR, start + DAY]
  expect(times.map((time) => isBeforeDoor({ start }, time))).toEqual([true, true, false, false])
})

test.each([
  [1, 9, true],
  [4, 5, true],
  [1, 1, false],
  [0, 9, false],
])('%i in and %i at risk is a thin turnout: %s', (checkedIn, atRisk, thin) => {
  expect(isThinTurnout({ checkedIn, atRisk })).toBe(thin)
})

test('a seat comes at short notice in the last day before the cutoff, if there is a deposit', () => {
  const event = { cutoff: start, deposit: 1n, waiting: 3 }
  const times = [start - DAY, start - DAY + 1, start - 1, start]
  expect(times.map((now) => isShortNotice(event, now))).toEqual([false, true, true, false])
  expect(isShortNotice({ ...event, deposit: 0n }, start - 1)).toBe(false)
  expect([-1, 2, 9].map((free) => promotions(event, free, start - 1))).toEqual([0, 2, 3])
  expect(promotions(event, 9, start)).toBe(0)
})

test.each([
  [{ cutoff: start - 3 * DAY, end: start + HOUR }, { cutoff: start - 2 * DAY }],
  [{ cutoff: start - HOUR, end: start + HOUR }, { cutoff: start }],
  [{ cutoff: start, end: start + HOUR }, { end: start + HOUR + 1 }],
  [{ cutoff: start, end: start + 30 * DAY }, { end: start + 30 * DAY - 1 }],
])('excusing changes %j within the contract’s limits', (schedule, change) => {
  expect(excusingSchedule({ start, ...schedule })).toEqual({ start, ...schedule, ...change })
})
