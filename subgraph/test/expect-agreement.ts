// Compares the subgraph at one block with the contract at that block.
import { keccak256, slice, stringToHex, zeroAddress } from 'viem'
import { expect } from 'vitest'
import { DAY } from './chain.ts'
import { CHECKED_IN, OPEN, SEATED, SETTLED, WAITING } from './contract-state.ts'
import { announcementsOf, formOf, noteOf, profileOf, publicNameOf } from './logged-state.ts'

const STATUSES = ['NONE', 'OPEN', 'CANCELLED', 'SETTLED', 'LAPSED']
const ACCESSES = ['OPEN', 'INVITATION', 'APPROVAL']

export const EVERYTHING = `query ($block: Block_height) {
  events(block: $block) {
    id eventID eventOwner host { id } token deposit beneficiary status paidOut revision location
    eventTimestamp endTimestamp cutoffTimestamp maxCapacity seatsLeft forfeited share
    totalRSVPs totalConfirmedAttendees totalWaiting totalAtRisk
    totalCouldForfeit totalCouldForfeitCheckedIn
    access coHosts { id } form { nameKey answerKey questions place }
    notes { id name answers guestKey sharedKey sequence }
    announcements { author { id } text sealedText timestamp }
    rsvps { id attendee { id } revision checkedIn paid publicName }
    confirmedAttendees { id attendee { id } }
    waitlist { id attendee { id } revision place paid publicName }
    doorStaff { id }
    activities(first: 1, orderBy: sequence, orderDirection: desc) { capacity seats waiting checkedIn }
  }
  credits(block: $block) { id account { id } token amount }
  accounts(block: $block) {
    totalRSVPs totalAttendedEvents totalHostedEvents totalSettledEvents settledRSVPs settledAttendees
    profile { name imageURL link }
    id settledCouldForfeit settledCouldForfeitCheckedIn rsvps { id } attendedEvents { id }
    hostedEvents { paidOut totalCouldForfeit totalCouldForfeitCheckedIn activities(where: { kind: SETTLE }) { seats checkedIn } }
  }
}`

/** What the subgraph should say of an event, from the contract's storage and from the logs of the rest. */
function expectedEvent(e, logs) {
  const rows = (keep, more = (_guest) => ({})) =>
    e.people.filter(keep).map((guest) => ({ id: e.id + guest.who.slice(2), ...more(guest) }))
  const attendee = ({ who }) => ({ attendee: { id: who } })
  const standing = (guest) => ({
    ...attendee(guest),
    revision: guest.revision,
    paid: guest.paid,
    publicName: publicNameOf(logs, e.id, guest.who),
  })
  const settled = e.status === SETTLED
  const forfeited = settled && e.checkedIn > 0 ? BigInt(e.atRisk) * e.deposit : 0n
  const isShared = e.beneficiary === zeroAddress
  const hasForfeits = [OPEN, SETTLED].includes(e.status) && e.checkedIn > 0 && e.deposit > 0n
  const couldForfeit = e.people.filter(
    ({ status, revision }) => hasForfeits && status >= SEATED && revision === e.revision,
  )
  return {
    id: e.id,
    eventID: e.id,
    eventOwner: e.host,
    host: { id: e.host },
    coHosts: e.people.filter(({ isCoHost }) => isCoHost).map(({ who }) => ({ id: who })),
    access: ACCESSES[e.access],
    form: formOf(logs, e.id),
    notes: e.people.flatMap(({ who }) => noteOf(logs, e.id, who) ?? []),
    announcements: announcementsOf(logs, e.id),
    token: e.token,
    deposit: e.deposit,
    beneficiary: isShared ? null : e.beneficiary,
    status: STATUSES[e.status],
    paidOut: settled,
    revision: e.revision,
    location: e.locationHash,
    eventTimestamp: e.start,
    endTimestamp: e.end,
    cutoffTimestamp: e.cutoff,
    maxCapacity: e.capacity,
    seatsLeft: e.capacity - e.seats,
    forfeited,
    share: isShared && forfeited > 0n ? forfeited / BigInt(e.checkedIn) : 0n,
    totalRSVPs: e.seats,
    totalConfirmedAttendees: e.checkedIn,
    totalWaiting: e.waiting,
    totalAtRisk: e.atRisk,
    totalCouldForfeit: couldForfeit.length,
    totalCouldForfeitCheckedIn: couldForfeit.filter(({ status }) => status === CHECKED_IN).length,
    rsvps: rows(
      ({ status }) => status >= SEATED,
      (guest) => ({ ...standing(guest), checkedIn: guest.status === CHECKED_IN }),
    ),
    confirmedAttendees: rows(({ status }) => status === CHECKED_IN, attendee),
    waitlist: rows(
      ({ status }) => status === WAITING,
      (guest) => ({ ...standing(guest), place: guest.place }),
    ),
    doorStaff: rows(({ isStaff }) => isStaff),
    activities: [
      { capacity: e.capacity, seats: e.seats, waiting: e.waiting, checkedIn: e.checkedIn },
    ],
  }
}

/** GraphQL gives numbers as text and bytes in lower case. */
export function asServed(value) {
  const convert = (_key, each) =>
    ['number', 'bigint'].includes(typeof each) || each?.startsWith?.('0x')
      ? String(each).toLowerCase()
      : each
  return JSON.parse(JSON.stringify(value, convert))
}

/** What the contract must hold in a coin, by the subgraph's figures alone. */
function liabilities({ events, credits }, coin) {
  const held = (event, guest) => {
    if (guest.checkedIn) return event.share
    const isAtRisk = guest.checkedIn === false && guest.revision === event.revision
    return isAtRisk && event.forfeited !== '0' ? 0 : event.deposit
  }
  const inCoin = ({ token }) => token === coin
  const deposits = events
    .filter(inCoin)
    .flatMap((event) =>
      [...event.rsvps, ...event.waitlist].map((guest) => (guest.paid ? 0 : held(event, guest))),
    )
  const amounts = [...deposits, ...credits.filter(inCoin).map(({ amount }) => amount)]
  return amounts.reduce((sum, amount) => sum + BigInt(amount), 0n)
}

/** `logs` are all of the contract's so far, decoded. */
export function expectAgreement({ events, credits, accounts }, { state, time, logs }, label) {
  // The contract keeps only a hash of the place, and lapses by the clock with no log.
  const comparable = events.map((event) => ({
    ...event,
    location: slice(keccak256(stringToHex(event.location)), 0, 12),
    ...(event.status === 'OPEN' &&
      time >= Number(event.endTimestamp) + 14 * DAY && {
        status: 'LAPSED',
        totalCouldForfeit: '0',
        totalCouldForfeitCheckedIn: '0',
      }),
  }))
  const byId = (a, b) => (a.id < b.id ? -1 : 1)
  const expected = state.events.map((event) => expectedEvent(event, logs))
  expect(comparable, label).toEqual(asServed(expected).sort(byId))
  const owed = state.credits.map(({ who, coin, amount }) => ({
    id: who + coin.slice(2),
    account: { id: who },
    token: coin,
    amount,
  }))
  expect(credits, label).toEqual(asServed(owed))
  for (const [coin, balance] of Object.entries(state.balances)) {
    expect(liabilities({ events, credits }, coin), label).toBe(balance)
  }

  const counters = [
    ...events.flatMap((event) => [
      [event.totalRSVPs, event.rsvps],
      [event.totalConfirmedAttendees, event.confirmedAttendees],
      [event.totalWaiting, event.waitlist],
    ]),
    ...accounts.flatMap((account) => [
      [account.totalRSVPs, account.rsvps],
      [account.totalAttendedEvents, account.attendedEvents],
      [account.totalHostedEvents, account.hostedEvents],
      [account.totalSettledEvents, account.hostedEvents.filter(({ paidOut }) => paidOut)],
    ]),
  ]
  expect(
    counters.filter(([counter, list]) => Number(counter) !== list.length),
    label,
  ).toEqual([])

  for (const { hostedEvents, settledRSVPs, settledAttendees, ...account } of accounts) {
    const settlements = hostedEvents.flatMap(({ activities }) => activities)
    const sum = (key, rows = settlements) =>
      String(rows.reduce((total, row) => total + Number(row[key]), 0))
    expect([settledRSVPs, settledAttendees], label).toEqual([sum('seats'), sum('checkedIn')])
    const settled = hostedEvents.filter(({ paidOut }) => paidOut)
    expect(account, label).toMatchObject({
      profile: profileOf(logs, account.id),
      settledCouldForfeit: sum('totalCouldForfeit', settled),
      settledCouldForfeitCheckedIn: sum('totalCouldForfeitCheckedIn', settled),
    })
  }
  expect(
    accounts.map(({ id }) => id),
    label,
  ).toEqual(expect.arrayContaining(events.flatMap(({ beneficiary }) => beneficiary ?? [])))
}
