import { blockAt } from '../../indexer/core/store/test/writes.ts'
import { activityId, address, BIG_EVENT, coHostOf, eventId, sequenceAt } from './turnout-data.ts'

/** What the queries ask about. */
export interface Subjects {
  event: string
  otherEvent: string
  host: string
  guest: string
  coHost: string
  /** In few events' text, and in many. */
  words: [rare: string, common: string]
  now: number
}

const madeUpSubjects = (block: number): Subjects => ({
  event: eventId(BIG_EVENT),
  otherEvent: eventId(3),
  host: address(17),
  guest: address(20),
  coHost: coHostOf(5),
  words: ['topic17x', 'supper'],
  now: blockAt(block).timestamp,
})

/** The lists and look-ups that the app makes, as seen from one block, by default of `fillTo`'s data. */
export function appQueries(block: number, about = madeUpSubjects(block)): Record<string, string> {
  const at = `block: { number: ${block} }`
  const { now, guest: person, coHost } = about
  const big = `event: "${about.event}"`
  const middle = sequenceAt(block >> 1)
  const list = (name: string, where: string, order: string, selection = 'id') =>
    `{ ${name}(first: 13, where: { ${where} }, orderBy: ${order}, ${at}) { ${selection} } }`
  const events = (where: string, order: string) => list('events', where, order, 'name host { id }')
  const guests = (where: string) => list('rsvps', where, 'sequence', 'id attendee { totalRSVPs }')
  const upcoming = `endTimestamp_gt: ${now}, status_not: CANCELLED`
  const past = `endTimestamp_lte: ${now}`
  const search = (text: string) =>
    `and: [{ or: [{ ${past} }, { status: CANCELLED }] }, { searchText_contains: "%${text}%" }]`
  const DESC = ', orderDirection: desc'
  return {
    event: `{ event(id: "${about.event}", ${at}) { name host { totalRSVPs } } }`,
    'event with guests': `{ event(id: "${about.event}", ${at}) {
      rsvps(first: 13, orderBy: sequence) { attendee { id } } } }`,
    'event page': `{ event(id: "${about.event}", ${at}) {
      host { profile { name } } coHosts { profile { name } } form { questions }
      announcements(first: 3, orderBy: id${DESC}) { author { profile { name } } }
      rsvps(first: 8, orderBy: sequence${DESC}) { publicName } } }`,
    'latest activity': list('activities', '', `id${DESC}`),
    'upcoming, soonest': events(upcoming, 'eventTimestamp'),
    'upcoming, listed': events(`${upcoming}, access_not: INVITATION`, 'eventTimestamp'),
    'upcoming with seats': events(
      `eventTimestamp_gt: ${now}, status: OPEN, seatsLeft_gt: 0`,
      'eventTimestamp',
    ),
    'upcoming, popular': events(upcoming, `totalRSVPs${DESC}`),
    'upcoming, newest': events(upcoming, `createdAtBlock${DESC}`),
    'upcoming by name': events(upcoming, 'name'),
    'past, latest': events(past, `eventTimestamp${DESC}`),
    'past, popular': events(past, `totalRSVPs${DESC}`),
    'past by name': events(past, 'name'),
    'rare word': events(search(about.words[0]), `eventTimestamp${DESC}`),
    'common word': events(search(about.words[1]), `eventTimestamp${DESC}`),
    hosted: events(`eventOwner: "${about.host}", totalRSVPs_gt: 0`, `eventTimestamp${DESC}`),
    // A filter on a list field alone would read every event.
    'co-hosted': list(
      'activities',
      `account: "${coHost}", kind: CO_HOST_ADD, event_: { coHosts_contains: ["${coHost}"] }`,
      'id',
    ),
    notes: list('notes', `${big}, sequence_gte: 0`, 'sequence'),
    'changed notes': list('notes', `${big}, sequence_gte: ${sequenceAt(block - 2)}`, 'sequence'),
    announcements: list('announcements', big, `id${DESC}`),
    guests: guests(big),
    'newest guests': list('rsvps', big, `sequence${DESC}`),
    'guests, the last page': guests(`${big}, sequence_gte: ${sequenceAt(block - 2)}`),
    'guests checked in': guests(`${big}, checkedIn: true`),
    'guests, a late page': guests(
      `and: [{ ${big} }, { sequence_gte: ${middle} }, { or: [{ sequence_gt: ${middle} }, { id_gt: "0x" }] }]`,
    ),
    'a guest’s seats': list(
      'rsvps',
      `attendee: "${person}", event_: { endTimestamp_gt: 0 }`,
      'event__eventTimestamp',
    ),
    'either of two': list(
      'rsvps',
      `or: [{ attendee: "${person}" }, { event: "${about.otherEvent}" }]`,
      'id',
    ),
    'door changes': list('activities', `${big}, sequence_gte: ${middle}`, 'sequence'),
    timeline: list('activities', `${big}, id_lt: "${activityId(middle)}"`, `id${DESC}`),
    'timeline to the end': list('activities', `${big}, id_lt: "0xff"`, `id${DESC}`),
    'timeline without notes': list('activities', `${big}, kind_not_in: [NOTE, FORM]`, `id${DESC}`),
    'timeline by kind': list('activities', `${big}, kind_in: [RSVP, PROMOTE]`, `id${DESC}`),
  }
}
