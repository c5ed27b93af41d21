import { pad } from 'viem'
import { afterAll, beforeAll, expect, test } from 'vitest'
import {
  APPROVAL,
  type Chain,
  call,
  DAY,
  EMPTY_FORM,
  entry,
  newEvent,
  people,
  setUpTurnout,
} from './chain.ts'
import { type Rig, startRig } from './rig.ts'

const [host, ...guests] = people
const BY_APPROVAL = { access: APPROVAL }

let rig: Rig
let chain: Chain

beforeAll(async () => {
  rig = await startRig()
  chain = await setUpTurnout(rig)
})
afterAll(() => rig.close())

/** Plays steps such as `rsvp 0 1`, in which the numbers are guests. Gives the event's id. */
async function play(story: string, terms = {}) {
  const { id, schedule, create } = newEvent(host, chain.time, {}, terms)
  await chain.send(create)
  for (const step of story.split(', ')) {
    const [name, ...numbers] = step.split(' ')
    const who = numbers.map((number) => guests[number])
    chain.time += { cutoff: DAY, settle: 3 * DAY, lapse: 16 * DAY }[name] ?? 0
    const calls = {
      rsvp: () => who.map((guest) => call(guest, 'joinWaitlist', [id], terms.deposit ?? 5n)),
      join: () => who.map((guest) => call(guest, name, [id, entry()], 5n)),
      admit: () => [call(host, name, [id, who])],
      decline: () => [call(host, name, [id, who])],
      cutoff: () => [],
      setQuestions: () => [call(host, 'setForm', [id, { ...EMPTY_FORM, questions: '[]' }])],
      setPlace: () => [call(host, 'setForm', [id, { ...EMPTY_FORM, place: '0x01' }])],
      cancelRsvp: () => who.map((guest) => call(guest, name, [id])),
      release: () => who.map((guest) => call(host, name, [id, guest])),
      checkIn: () => [call(host, name, [id, who])],
      reschedule: () => [call(host, name, [id, { ...schedule, end: schedule.end + 1 }])],
    }
    await chain.send(...(calls[name]?.() ?? [call(host, name, [id])]))
  }
  await rig.indexed(chain.head)
  return id
}

async function hostRecord() {
  const { account } = await rig.query(`{ account(id: "${host}") {
    settledCouldForfeitCheckedIn settledCouldForfeit settledAttendees settledRSVPs } }`)
  return account ? Object.values(account).map(Number) : [0, 0, 0, 0]
}

// The rate, then what the host's record gains: that rate and the count of all check-ins and seats.
test.for([
  ['rsvp 0 1 2, checkIn 0 1, settle', [2, 3], [2, 3, 2, 3]],
  ['rsvp 0 1 2, settle', [0, 0], [0, 0, 0, 3]],
  ['rsvp 0 1 2, checkIn 0', [1, 3], [0, 0, 0, 0]],
  ['rsvp 0 1 2, checkIn 0, cancelEvent', [0, 0], [0, 0, 0, 0]],
  ['rsvp 0 1 2, checkIn 0, lapse', [0, 0], [0, 0, 0, 0]],
  ['rsvp 0 1 2 3, cancelRsvp 3, checkIn 0, release 1, settle', [1, 2], [1, 2, 1, 2]],
  ['rsvp 0 1 2, reschedule, rsvp 3 4, checkIn 0 3, settle, cancelRsvp 1', [1, 2], [1, 2, 2, 5]],
  ['rsvp 0 1, checkIn 0, reschedule, settle', [0, 0], [0, 0, 1, 2]],
  ['rsvp 0, reschedule, rsvp 1 2, checkIn 1, cancelEvent, cancelRsvp 0', [0, 0], [0, 0, 0, 0]],
  ['rsvp 0 1 2 3, checkIn 0, settle', [1, 2], [1, 2, 1, 2], { capacity: 2 }],
  ['rsvp 0 1, checkIn 0, settle', [0, 0], [0, 0, 1, 2], { deposit: 0n }],
  ['rsvp 0 1, setQuestions, checkIn 0, settle', [1, 2], [1, 2, 1, 2]],
  ['rsvp 0 1, setPlace, rsvp 2, checkIn 0, settle', [0, 1], [0, 1, 1, 3]],
  ['join 0 1 2 3, admit 0 1, decline 2, checkIn 0, settle', [1, 2], [1, 2, 1, 2], BY_APPROVAL],
  ['join 0 1 2, admit 0, cutoff, admit 1 2, checkIn 1, settle', [0, 1], [0, 1, 1, 3], BY_APPROVAL],
  ['join 0 1, setPlace, admit 0 1, checkIn 0, settle', [0, 0], [0, 0, 1, 2], BY_APPROVAL],
  [
    'rsvp 0 1 2, cutoff, release 1, admit 2, checkIn 0, settle',
    [1, 1],
    [1, 1, 1, 2],
    { capacity: 2 },
  ],
])('%s counts %j', async ([story, rate, gain, terms]) => {
  const before = await hostRecord()
  const id = await play(story, terms)
  const { event } = await rig.query(
    `{ event(id: "${id}") { totalCouldForfeitCheckedIn totalCouldForfeit } }`,
  )
  expect(Object.values(event).map(Number)).toEqual(rate)
  expect((await hostRecord()).map((count, at) => count - before[at])).toEqual(gain)
})

test('a guest admitted from the cutoff on forfeits nothing, and shares if they came', async () => {
  const id = await play(
    'join 0 1 2 3, admit 0, cutoff, admit 1 2 3, checkIn 1 2, settle',
    BY_APPROVAL,
  )
  await chain.send(call(host, 'payOut', [id, guests]))
  await rig.indexed(chain.head)
  const { event } = await rig.query(`{ event(id: "${id}") { forfeited share
    activities(where: { kind: PAY_OUT }) { account { id } amount } } }`)
  const paid = (guest, amount) => ({ account: { id: guests[guest] }, amount })
  expect(event).toEqual({
    forfeited: '5',
    share: '2',
    activities: [paid(1, '2'), paid(2, '2'), paid(3, '5')],
  })
})

test('a paid beneficiary has an account, and so has the recipient of a credit', async () => {
  const [beneficiary, recipient] = [pad('0xbe', { size: 20 }), pad('0xef', { size: 20 })]
  await play('rsvp 0 4, checkIn 4, settle', { beneficiary })
  await chain.send(call(guests[4], 'withdraw', [pad('0x', { size: 20 }), recipient]))
  await rig.indexed(chain.head)
  const { accounts } = await rig.query(
    `{ accounts(where: { id_in: ["${beneficiary}", "${recipient}"] }) { id totalRSVPs } }`,
  )
  expect(accounts).toEqual([beneficiary, recipient].map((id) => ({ id, totalRSVPs: '0' })))
})
