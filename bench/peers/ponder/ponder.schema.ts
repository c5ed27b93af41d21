import { onchainTable } from 'ponder'

const columns = (make, names) => Object.fromEntries(names.split(' ').map((name) => [name, make()]))

export const events = onchainTable('events', (t) => ({
  id: t.hex().primaryKey(),
  ...columns(t.hex, 'eventOwner token'),
  ...columns(t.text, 'name description link imageURL location timeZone status'),
  ...columns(t.bigint, 'eventTimestamp endTimestamp cutoffTimestamp deposit createdAtBlock'),
  ...columns(t.bigint, 'maxCapacity seatsLeft totalRSVPs totalConfirmedAttendees totalAtRisk'),
}))

export const accounts = onchainTable('accounts', (t) => ({
  id: t.hex().primaryKey(),
  ...columns(t.bigint, 'totalRSVPs totalAttendedEvents totalHostedEvents'),
}))

export const rsvps = onchainTable('rsvps', (t) => ({
  id: t.hex().primaryKey(),
  ...columns(t.hex, 'attendee event'),
  ...columns(t.bigint, 'timestamp sequence'),
  checkedIn: t.boolean(),
}))

export const confirmations = onchainTable('confirmations', (t) => ({
  id: t.hex().primaryKey(),
  ...columns(t.hex, 'attendee event'),
  timestamp: t.bigint(),
}))

export const activities = onchainTable('activities', (t) => ({
  id: t.hex().primaryKey(),
  kind: t.text(),
  ...columns(t.hex, 'event account transactionHash'),
  ...columns(t.bigint, 'sequence amount capacity seats checkedIn blockNumber timestamp'),
}))
