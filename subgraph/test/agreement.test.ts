import { keccak256, slice, stringToHex, zeroAddress } from 'viem'
import { expect, onTestFinished, test } from 'vitest'
import { contract, DAY, setUpTurnout } from './chain.ts'
import { CHECKED_IN, OPEN, readContract, SEATED, SETTLED, WAITING } from './contract-state.ts'
import { Moves } from './moves.ts'
import { startRig } from './rig.ts'

const SEED = Number(process.env.SEED ?? 1)
const BLOCKS = 120
const STATUSES = ['NONE', 'OPEN', 'CANCELLED', 'SETTLED', 'LAPSED']

const EVERYTHING = `query ($block: Block_height) {
  events(block: $block) {
    id eventID eventOwner host { id } token deposit beneficiary status paidOut revision location
    eventTimestamp endTimestamp cutoffTimestamp maxCapacity seatsLeft forfeited share
    totalRSVPs totalConfirmedAttendees totalWaiting totalAtRisk
    totalCouldForfeit totalCouldForfeitCheckedIn
    rsvps { id attendee { id } revision checkedIn paid }
    confirmedAttendees { id attendee { id } }
    waitlist { id attendee { id } revision place paid }
    doorStaff { id }
    activities(first: 1, orderBy: sequence, orderDirection: desc) { capacity seats waiting checkedIn }
  }
  credits(block: $block) { id account { id } token amount }
  accounts(block: $block) {
    totalRSVPs totalAttendedEvents totalHostedEvents totalSettledEvents settledRSVPs settledAttendees
    id settledCouldForfeit settledCouldForfeitCheckedIn rsvps { id } attendedEvents { id }
    hostedEvents { paidOut totalCouldForfeit totalCouldForfeitCheckedIn activities(where: { kind: SETTLE }) { seats checkedIn } }
  }
}`

/** What the subgraph should say of an event, from the contract's storage alone. */
function expectedEvent(e) {
  const rows = (keep, more = (_guest) => ({})) =>
    e.people.filter(keep).map((guest) => ({ id: e.id + guest.who.slice(2), ...more(guest) }))
  const attendee = ({ who }) => ({ attendee: { id: who } })
  const standing = (guest) => ({ ...attendee(guest), revision: guest.revision, paid: guest.paid })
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
function asServed(value) {
  const convert = (_key, each) =>
    ['number', 'bigint'].includes(typeof each) || each?.startsWith?.('0x')
      ? String(each).toLowerCase()
      : each
  return JSON.parse(JSON.stringify(value, convert))
}

function expectAgreement({ events, credits, accounts }, { state, time }, label) {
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
  expect(comparable, label).toEqual(asServed(state.events.map(expectedEvent)).sort(byId))
  const owed = state.credits.map(({ who, coin, amount }) => ({
    id: who + coin.slice(2),
    account: { id: who },
    token: coin,
    amount,
  }))
  expect(credits, label).toEqual(asServed(owed))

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
      settledCouldForfeit: sum('totalCouldForfeit', settled),
      settledCouldForfeitCheckedIn: sum('totalCouldForfeitCheckedIn', settled),
    })
  }
  expect(
    accounts.map(({ id }) => id),
    label,
  ).toEqual(expect.arrayContaining(events.flatMap(({ beneficiary }) => beneficiary ?? [])))
}

test(`after random actions and reorgs, every block agrees with the contract (SEED=${SEED})`, async () => {
  const rig = await startRig()
  onTestFinished(rig.close)
  const chain = await setUpTurnout(rig)
  const moves = new Moves(SEED)
  const first = chain.head
  /** The contract's state and logs at each block of the present branch, read as it was mined. */
  const history = []
  history[first] = { state: await readContract(rig.rpcUrl, []), time: chain.time, logs: [] }

  async function mineRandomBlock() {
    const wait = moves.roll(8) > 0 ? 12 : moves.pick([DAY, DAY, 2 * DAY, 3 * DAY, 18 * DAY])
    const time = chain.time + wait
    const { state } = history[chain.head]
    // After a leap in time the last state says little of what is allowed, so that block is empty.
    const count = wait === 12 ? 1 + moves.roll(state.events.length < 2 ? 1 : 5) : 0
    const transactions = Array.from({ length: count }, () => moves.next(state, time))
    const logs = (await chain.mine(transactions, time)).flatMap((receipt) => receipt.logs)
    history[chain.head] = { state: await readContract(rig.rpcUrl, moves.ids), time, logs }
  }
  const check = async (number) =>
    expectAgreement(
      await rig.query(EVERYTHING, { block: { number } }),
      history[number],
      `block ${number}`,
    )

  let logsUndone = 0
  while (chain.head < first + BLOCKS) {
    await mineRandomBlock()
    if (moves.roll(12) > 0) continue
    await rig.indexed(chain.head)
    await check(chain.head)
    const oldHead = chain.head
    await chain.dropBlocks(Math.min(1 + moves.roll(6), oldHead - first))
    logsUndone += history.splice(chain.head + 1).flatMap(({ logs }) => logs).length
    while (chain.head <= oldHead) await mineRandomBlock()
  }
  await rig.indexed(chain.head)
  for (let number = first; number <= chain.head; number++) await check(number)

  const { activities } = await rig.query(
    '{ activities(first: 1000) { sequence kind blockNumber timestamp transactionHash } }',
  )
  const ours = history.flatMap(({ logs, time }) =>
    logs
      .filter(({ address }) => address === contract)
      .map(({ blockNumber, logIndex, transactionHash }) => ({
        sequence: (BigInt(blockNumber) << 32n) + BigInt(logIndex),
        blockNumber: Number(blockNumber),
        timestamp: time,
        transactionHash,
      })),
  )
  expect(activities).toMatchObject(asServed(ours))

  // The run in CI must not pass by doing little.
  if (process.env.SEED) return
  const { __type } = await rig.query('{ __type(name: "ActivityKind") { enumValues { name } } }')
  expect(new Set(activities.map(({ kind }) => kind))).toEqual(
    new Set(__type.enumValues.map(({ name }) => name)),
  )
  expect(logsUndone).toBeGreaterThan(20)
})
