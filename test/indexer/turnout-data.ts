// Turnout's entities, written straight to a store in the pattern that its mappings write them.
import { readFileSync } from 'node:fs'
import { blockAt, inBlock, put, read } from '../../indexer/core/store/test/writes.ts'
import type { StoreWriter } from '../../indexer/core/store/writer.ts'

export const TURNOUT_SDL = readFileSync(
  new URL('../../subgraph/schema.graphql', import.meta.url),
  'utf8',
)
export const LOGS_PER_BLOCK = 10
const LOGS_PER_EVENT = 20
/** Every fifth log is an RSVP to this one, so it grows with the data. */
export const BIG_EVENT = 0

const hex = (n: number | bigint, bytes: number) => n.toString(16).padStart(2 * bytes, '0')
const scattered = (n: number) => hex(Math.imul(n + 1, 0x9e3779b1) >>> 0, 4)
export const eventId = (n: number) => `0x${scattered(n).repeat(8)}`
export const address = (n: number) => `0x${scattered(n).repeat(5)}`
/** Each serves at one event. */
export const coHostOf = (event: number) => address(-2 - event)
export const sequenceAt = (block: number) => BigInt(block) << 32n
export const activityId = (sequence: bigint) => `0x${hex(sequence, 12)}`

const BLANK = { Bytes: '0x', Boolean: false, String: '' }

/** Fills in the required fields that no query here looks at. */
function create(writer: StoreWriter, type: string, id: string, data: object) {
  const blanks = [...writer.schema.types.get(type)!.fields.values()]
    .filter(({ name, isRequired, derivedFrom }) => isRequired && !derivedFrom && name !== 'id')
    .map(({ name, kind, isList, enumValues }) => [
      name,
      isList ? [] : (enumValues?.[0] ?? BLANK[kind] ?? 0),
    ])
  put(writer, type, id, { ...Object.fromEntries(blanks), ...data })
}

function writeLog(writer: StoreWriter, log: number, block: number) {
  const sequence = sequenceAt(block) + BigInt(log % LOGS_PER_BLOCK)
  const { timestamp } = blockAt(block)
  const number = log % 5 === 4 ? BIG_EVENT : Math.floor(log / LOGS_PER_EVENT)
  const isNew = log % LOGS_PER_EVENT === 0
  const event = eventId(number)
  // People come back for a while, then others take their place.
  const account = address(number === BIG_EVENT ? log : 17 * Math.floor(log / 400) + (log % 17))
  const coHosts = number === BIG_EVENT || number % 4 === 1 ? [coHostOf(number)] : []
  for (const each of [account, ...coHosts]) {
    if (!writer.get('Account', each)) create(writer, 'Account', each, {})
  }
  if (isNew) {
    const start = timestamp + 600 + 60 * (number % 7)
    const name = `${['Supper', 'Talks', 'Walk'][number % 3]} number ${number}`
    const description = `All about topic${number}x`
    const location = number % 2 ? 'Lisbon' : 'Online'
    create(writer, 'Event', event, {
      name,
      description,
      location,
      searchText: `${name} ${location} ${description}`.toLowerCase(),
      host: account,
      eventOwner: account,
      coHosts,
      access: ['OPEN', 'APPROVAL', 'OPEN', 'INVITATION'][number % 4],
      eventTimestamp: start,
      endTimestamp: start + 60,
      createdAtBlock: block,
      createdAtTimestamp: timestamp,
      seatsLeft: number % 4,
      status: number % 9 === 8 ? 'CANCELLED' : 'OPEN',
    })
  } else {
    const seat = { event, attendee: account, sequence, timestamp, checkedIn: log % 3 === 0 }
    create(writer, 'RSVP', event + account.slice(2), seat)
    create(writer, 'Note', event + account.slice(2), { event, sequence })
    if (log % 7 === 0) {
      create(writer, 'Announcement', activityId(sequence), { event, author: account })
    }
    const seats = BigInt(read(writer, 'Event', event).totalRSVPs)
    put(writer, 'Event', event, { totalRSVPs: seats + BigInt(1 + (number % 5)) })
    put(writer, 'Account', account, { totalRSVPs: log })
  }
  const activity =
    coHosts.length > 0 && log % LOGS_PER_EVENT === 1
      ? { kind: 'CO_HOST_ADD', account: coHosts[0] }
      : { kind: isNew ? 'CREATE' : 'RSVP', account }
  create(writer, 'Activity', activityId(sequence), { event, sequence, ...activity })
}

/** Goes on from the store's head until it holds that many logs. */
export function fillTo(writer: StoreWriter, logs: number) {
  const last = logs / LOGS_PER_BLOCK
  for (let block = (writer.head()?.number ?? 0) + 1; block <= last; block++) {
    inBlock(writer, block, () => {
      for (let at = 0; at < LOGS_PER_BLOCK; at++) {
        writeLog(writer, (block - 1) * LOGS_PER_BLOCK + at, block)
      }
    })
    if (block % 500 === 0 || block === last) writer.commit(blockAt(block))
  }
}
