import { blockAt } from '../../indexer/core/store/test/writes.ts'
import { activityId, address, BIG_EVENT, coHostOf, eventId, sequenceAt } from './turnout-data.ts'

/** The lists and look-ups that the app makes, as seen from one block. */
export function appQueries(block: number): Record<string, string> {
  const at = `block: { number: ${block} }`
  const now = blockAt(block).timestamp
  const big = `event: "${eventId(BIG_EVENT)}"`
  const person = address(20)
  const coHost = coHostOf(5)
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
    event: `{ event(id: "${eventId(BIG_EVENT)}", ${at}) { name host { totalRSVPs } } }`,
    'event with guests': `{ event(id: "${eventId(BIG_EVENT)}", ${at}) {
      rsvps(first: 13, orderBy: sequence) { attendee { id } } } }`,
    'event page': `{ event(id: "${eventId(BIG_EVENT)}", ${at}) {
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
    'rare word': events(search('topic17x'), `eventTimestamp${DESC}`),
    'common word': events(search('supper'), `eventTimestamp${DESC}`),
    hosted: events(`eventOwner: "${address(17)}", totalRSVPs_gt: 0`, `eventTimestamp${DESC}`),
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
      `or: [{ attendee: "${person}" }, { event: "${eventId(3)}" }]`,
      'id',
    ),
    'door changes': list('activities', `${big}, sequence_gte: ${middle}`, 'sequence'),
    timeline: list('activities', `${big}, id_lt: "${activityId(middle)}"`, `id${DESC}`),
    'timeline to the end': list('activities', `${big}, id_lt: "0xff"`, `id${DESC}`),
    'timeline without notes': list('activities', `${big}, kind_not_in: [NOTE, FORM]`, `id${DESC}`),
    'timeline by kind': list('activities', `${big}, kind_in: [RSVP, PROMOTE]`, `id${DESC}`),
  }
}
