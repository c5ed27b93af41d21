import { expect, test } from 'vitest'
import { changeGroups, peopleIn } from './changes.ts'

const rows = [
  ['CREATE', 'host', '0'],
  ['RSVP', 'ann', '5'],
  ['WAITLIST_JOIN', 'bo', '5'],
  ['RSVP', 'cy', '5'],
  ['RSVP_CANCEL', 'ann', '5'],
  ['PROMOTE', 'bo', '0'],
  ['CHECK_IN', 'bo', '5'],
  ['SETTLE', 'host', '7'],
  ['PAY_OUT', 'cy', '5'],
].map(([kind, id, amount]) => ({ kind, account: { id }, amount }))

function compare(beneficiary) {
  const entries = changeGroups.map((group) => [
    group.title,
    peopleIn(group, rows, beneficiary).map((row) => `${row.account.id} ${row.kind} ${row.amount}`),
  ])
  return Object.fromEntries(entries)
}

test('each person stands once in a group, with the last thing they did', () => {
  expect(compare(undefined)).toEqual({
    Joined: ['ann RSVP 5', 'bo PROMOTE 0', 'cy RSVP 5'],
    Left: ['ann RSVP_CANCEL 5'],
    Came: ['bo CHECK_IN 5'],
    Paid: ['cy PAY_OUT 5'],
  })
})

test('a beneficiary is paid by the settlement, on top of any refund of their own', () => {
  expect(compare('fund').Paid).toEqual(['fund PAY_OUT 7', 'cy PAY_OUT 5'])
  expect(compare('cy').Paid).toEqual(['cy PAY_OUT 12'])
})
