import { expect, test } from 'vitest'
import { admission, NO_DETAILS } from './event.ts'
import { readPublishedEvent, writePublishedEvent } from './published-event.ts'

const terms = {
  id: '0x01',
  host: '0x02',
  token: '0x03',
  deposit: 10n ** 30n,
  revision: 2,
  status: 'OPEN',
}
const times = { cutoff: 100, start: 200, end: 300 }
const counts = { capacity: 5, seats: 2, waiting: 0, checkedIn: 0, atRisk: 2 }
const event = { ...NO_DETAILS, ...terms, ...times, ...counts, name: '"><b>' }
const published = (change, questions?) =>
  readPublishedEvent(writePublishedEvent({ ...event, ...change }, questions))

test('it keeps the terms and the questions, and nothing that is sealed', () => {
  const form = { nameKey: '0xaa', answerKey: '0xbb', questions: 'Q', place: '0xcc' }
  expect(writePublishedEvent({ ...event, form }, 'Q')).not.toMatch(/0x(aa|bb|cc)/)
  expect(published({}, 'Q')).toMatchObject({
    ...terms,
    ...times,
    name: event.name,
    form: { questions: 'Q' },
  })
  expect(published({}, '').form).toBeDefined()
  expect(published({}).form).toBeUndefined()
})

test.each([{}, { seats: 5 }, { waiting: 1 }, { access: 'APPROVAL' }])(
  'it offers the same way in: %j',
  (change) => {
    expect(admission(published(change), 0)).toBe(admission({ ...event, ...change }, 0))
  },
)
