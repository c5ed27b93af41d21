// The subgraph's mappings for the four kinds of log on the benchmark's chain.
import { ponder } from 'ponder:registry'
import { accounts, activities, confirmations, events, rsvps } from 'ponder:schema'

const sequenceOf = ({ block, log }) => (block.number << 32n) + BigInt(log.logIndex)
const memberId = ({ args }) => `${args.id}${args.guest.slice(2)}`.toLowerCase()

function count(db, id, field, change) {
  const zeros = { totalRSVPs: 0n, totalAttendedEvents: 0n, totalHostedEvents: 0n }
  return db
    .insert(accounts)
    .values({ id, ...zeros, [field]: change })
    .onConflictDoUpdate((row) => ({ [field]: row[field] + change }))
}

function record(db, log, kind, event, account, amount) {
  return db.insert(activities).values({
    id: `0x${sequenceOf(log).toString(16).padStart(24, '0')}`,
    sequence: sequenceOf(log),
    kind,
    event: event.id,
    account,
    amount,
    capacity: event.maxCapacity,
    seats: event.totalRSVPs,
    checkedIn: event.totalConfirmedAttendees,
    blockNumber: log.block.number,
    timestamp: log.block.timestamp,
    transactionHash: log.transaction.hash,
  })
}

async function changeSeats(db, log, kind, change) {
  await count(db, log.args.guest, 'totalRSVPs', change)
  const event = await db.update(events, { id: log.args.id }).set((row) => ({
    totalRSVPs: row.totalRSVPs + change,
    totalAtRisk: row.totalAtRisk + change,
    seatsLeft: row.seatsLeft - change,
  }))
  await record(db, log, kind, event, log.args.guest, event.deposit)
}

ponder.on('Turnout:setup', () => console.log('Indexing begins'))

ponder.on('Turnout:EventCreated', async ({ event: log, context: { db } }) => {
  const { id, host, terms, details } = log.args
  await count(db, host, 'totalHostedEvents', 1n)
  const event = await db.insert(events).values({
    id,
    ...details,
    eventOwner: host,
    token: terms.token,
    deposit: terms.deposit,
    status: 'OPEN',
    eventTimestamp: terms.schedule.start,
    endTimestamp: terms.schedule.end,
    cutoffTimestamp: terms.schedule.cutoff,
    createdAtBlock: log.block.number,
    maxCapacity: BigInt(terms.capacity),
    seatsLeft: BigInt(terms.capacity),
    totalRSVPs: 0n,
    totalConfirmedAttendees: 0n,
    totalAtRisk: 0n,
  })
  await record(db, log, 'CREATE', event, host, 0n)
})

ponder.on('Turnout:RSVPed', async ({ event: log, context: { db } }) => {
  await db.insert(rsvps).values({
    id: memberId(log),
    attendee: log.args.guest,
    event: log.args.id,
    timestamp: log.block.timestamp,
    sequence: sequenceOf(log),
    checkedIn: false,
  })
  await changeSeats(db, log, 'RSVP', 1n)
})

ponder.on('Turnout:RSVPCancelled', async ({ event: log, context: { db } }) => {
  await db.delete(rsvps, { id: memberId(log) })
  await changeSeats(db, log, 'RSVP_CANCEL', -1n)
})

ponder.on('Turnout:CheckedIn', async ({ event: log, context: { db } }) => {
  const { id, guest } = log.args
  await db.update(rsvps, { id: memberId(log) }).set({ checkedIn: true })
  await db
    .insert(confirmations)
    .values({ id: memberId(log), attendee: guest, event: id, timestamp: log.block.timestamp })
  await count(db, guest, 'totalAttendedEvents', 1n)
  const event = await db.update(events, { id }).set((row) => ({
    totalConfirmedAttendees: row.totalConfirmedAttendees + 1n,
    totalAtRisk: row.totalAtRisk - 1n,
  }))
  await record(db, log, 'CHECK_IN', event, guest, event.deposit)
})
