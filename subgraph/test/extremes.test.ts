import { createHash } from 'node:crypto'
import {
  concat,
  encodeAbiParameters,
  getAbiItem,
  maxUint32,
  maxUint128,
  pad,
  toFunctionSelector,
  toHex,
  zeroAddress,
} from 'viem'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { foldText } from '../../src/domain/search-text.ts'
import { turnoutAbi } from '../../src/generated/abi.ts'
import {
  type Chain,
  call,
  DAY,
  EMPTY_FORM,
  entry,
  eventId,
  people,
  refusers,
  setUpTurnout,
  token,
} from './chain.ts'
import { type Rig, startRig } from './rig.ts'

const LIMITS = {
  name: 256,
  description: 8192,
  link: 1024,
  imageURL: 1024,
  location: 256,
  timeZone: 64,
}
const LAST_TIME = 1e11
const [host] = people

let rig: Rig
let chain: Chain
let salts = 0

beforeAll(async () => {
  rig = await startRig()
  chain = await setUpTurnout(rig)
})
afterAll(() => rig.close())

/** Calls a function with any bytes where its ABI says `string`. */
function withRawText(name, args) {
  const item = getAbiItem({ abi: turnoutAbi, name })
  const inputs = JSON.parse(JSON.stringify(item.inputs).replaceAll('"string"', '"bytes"'))
  return { from: host, data: concat([toFunctionSelector(item), encodeAbiParameters(inputs, args)]) }
}

const eachField = (make) =>
  Object.fromEntries(Object.entries(LIMITS).map(([field, limit]) => [field, make(limit)]))

async function create(details, terms = {}) {
  const salt = pad(toHex(++salts))
  const start = chain.time + DAY
  const schedule = { start, end: start + 60, cutoff: start }
  const usual = { token: zeroAddress, beneficiary: zeroAddress, deposit: 1n, capacity: 9, schedule }
  await chain.send(withRawText('createEvent', [salt, { ...usual, ...terms }, details]))
  return eventId(host, salt)
}

async function read(id, fields) {
  await rig.indexed(chain.head)
  return (await rig.query(`query ($id: ID!) { event(id: $id) { ${fields} } }`, { id })).event
}

const noise = (length) => createHash('shake256', { outputLength: length }).digest()
const repeated = (hex) => (limit) => Buffer.alloc(limit, hex, 'hex')

/** Postgres compresses what it indexes, so only text that does not repeat tests its row limit. */
function wideNoise(limit) {
  const bytes = noise(limit)
  const points = Array.from({ length: limit / 4 }, (_, i) => 0x10000 + bytes.readUInt16BE(4 * i))
  return Buffer.from(String.fromCodePoint(...points))
}

const texts = {
  nothing: () => Buffer.alloc(0),
  'only null bytes': repeated('00'),
  'null bytes among letters': repeated('6100'),
  'bytes that are never UTF-8': repeated('ff'),
  'an overlong null': repeated('c080'),
  'half a surrogate pair': repeated('eda080'),
  'a character cut short': repeated('41f09f8e'),
  'a character split by a null': repeated('c300a9'),
  'a code point past the last': repeated('f4908080'),
  'byte order marks': repeated('efbbbf61'),
  'quotes, escapes and controls': (limit) => Buffer.alloc(limit, `'"\\u0000%_$1\r\n\x1b\u2028`),
  'random bytes': noise,
  'random four-byte characters': wideNoise,
}

/** Postgres takes neither invalid UTF-8 nor a null character. */
const asStored = (bytes) => bytes.toString().replaceAll('\0', '')

test.for(Object.entries(texts))('every text field, filled with %s, is stored', async ([, make]) => {
  const details = eachField((limit) => toHex(make(limit)))
  const created = await create(details)
  const edited = await create(eachField(() => toHex('before')))
  await chain.send(withRawText('editDetails', [edited, details]))
  // A later log loads the stored text again.
  await chain.send(call(host, 'rsvp', [created], 1n))

  const storable = eachField((limit) => asStored(make(limit)))
  const searchText = foldText(`${storable.name} ${storable.location} ${storable.description}`)
  for (const id of [created, edited]) {
    expect(await read(id, `searchText ${Object.keys(LIMITS).join(' ')}`)).toEqual({
      ...storable,
      searchText,
    })
  }
})

const noText = eachField(() => '0x')

test.for(Object.entries(texts))(
  'a form, note, announcement and profile, filled with %s, are stored',
  async ([, make]) => {
    const bytes = (limit) => toHex(make(limit))
    const text = (limit) => asStored(make(limit))
    const id = await create(noText, { capacity: 1 })
    const sealed = { name: bytes(256), answers: bytes(8192) }
    const written = entry({ ...sealed, publicName: bytes(128) })
    const join = (from) => ({ ...withRawText('join', [id, written]), from, value: 1n })
    const form = { ...EMPTY_FORM, questions: bytes(8192), place: bytes(2048) }
    await chain.send(
      ...people.slice(0, 3).map(join),
      // The promotion copies a stored name.
      call(host, 'setCapacity', [id, 2]),
      call(host, 'shareKey', [id, host, bytes(256)]),
      withRawText('setForm', [id, form]),
      withRawText('announce', [id, bytes(4096), '0x']),
      withRawText('announce', [id, '0x', bytes(4096)]),
      withRawText('setProfile', [bytes(128), bytes(1024), bytes(1024)]),
    )

    const guest = { publicName: text(128) || null }
    const fields = `form { questions place } rsvps { publicName } waitlist { publicName }
      notes(first: 1) { name answers sharedKey } announcements { text sealedText }
      host { profile { name imageURL link } }`
    expect(await read(id, fields)).toEqual({
      form: { questions: text(8192), place: form.place },
      rsvps: [guest, guest],
      waitlist: [guest],
      notes: [{ ...sealed, sharedKey: bytes(256) }],
      announcements: [
        { text: text(4096), sealedText: '0x' },
        { text: '', sealedText: bytes(4096) },
      ],
      host: { profile: { name: text(128), imageURL: text(1024), link: text(1024) } },
    })
  },
)

test('the latest times and the largest capacity are stored exactly', async () => {
  const schedule = { start: LAST_TIME - 30 * DAY, end: LAST_TIME, cutoff: 0 }
  const id = await create(noText, { capacity: maxUint32, schedule })
  await chain.send(call(host, 'rsvp', [id], 1n))
  expect(await read(id, 'maxCapacity seatsLeft endTimestamp cutoffTimestamp')).toEqual({
    maxCapacity: '4294967295',
    seatsLeft: '4294967294',
    endTimestamp: '100000000000',
    cutoffTimestamp: '0',
  })

  const latest = { start: LAST_TIME - 1, end: LAST_TIME, cutoff: LAST_TIME - 1 }
  await chain.send(
    call(host, 'setCapacity', [id, 1]),
    call(host, 'setCapacity', [id, 2 ** 31]),
    call(host, 'reschedule', [id, latest]),
  )
  expect(await read(id, 'maxCapacity eventTimestamp')).toEqual({
    maxCapacity: '2147483648',
    eventTimestamp: '99999999999',
  })
})

test.for([
  { coin: 'a token', token, deposit: maxUint128, credits: [] },
  // Anvil takes no transaction worth more than 128 bits, gas included.
  { coin: 'the native coin', token: zeroAddress, deposit: 2n ** 127n, credits: [6n * 2n ** 127n] },
])(
  'sums of the largest deposit in $coin are stored exactly',
  async ({ token, deposit, credits }) => {
    const id = await create(noText, { token, deposit })
    const value = token === zeroAddress ? deposit : 0n
    await chain.send(...people.map((guest) => call(guest, 'rsvp', [id], value)))
    await chain.send(call(host, 'checkIn', [id, [refusers[0]]]))
    chain.time += 3 * DAY
    await chain.send(call(host, 'settle', [id]), call(host, 'payOut', [id, people]))

    const fields = 'deposit forfeited share confirmedAttendees { attendee { credits { amount } } }'
    expect(await read(id, fields)).toEqual({
      deposit: String(deposit),
      forfeited: String(5n * deposit),
      share: String(5n * deposit),
      confirmedAttendees: [
        { attendee: { credits: credits.map((sum) => ({ amount: String(sum) })) } },
      ],
    })
  },
)

test('logs about the zero address, or that undo what was never done, are indexed', async () => {
  const id = await create(noText)
  await chain.send(
    call(host, 'setDoorStaff', [id, people[1], false]),
    call(host, 'setDoorStaff', [id, zeroAddress, true]),
    call(host, 'setDoorStaff', [id, zeroAddress, true]),
  )
  expect(await read(id, 'doorStaff { account { id } } activities { kind }')).toEqual({
    doorStaff: [{ account: { id: zeroAddress } }],
    activities: ['CREATE', 'STAFF_REMOVE', 'STAFF_ADD', 'STAFF_ADD'].map((kind) => ({ kind })),
  })
})

test('a guest can join, leave, join again and be checked in within one block', async () => {
  const id = await create(noText)
  const join = call(host, 'rsvp', [id], 1n)
  await chain.mine([
    join,
    call(host, 'cancelRsvp', [id]),
    join,
    call(host, 'checkIn', [id, [host]]),
  ])
  expect(await read(id, 'totalRSVPs rsvps { checkedIn } activities { kind }')).toEqual({
    totalRSVPs: '1',
    rsvps: [{ checkedIn: true }],
    activities: ['CREATE', 'RSVP', 'RSVP_CANCEL', 'RSVP', 'CHECK_IN'].map((kind) => ({ kind })),
  })
})

test('co-hosts and keys for strangers, the zero address or the host are indexed', async () => {
  const id = await create(noText)
  const stranger = pad('0x57', { size: 20 })
  await chain.send(
    call(host, 'setCoHost', [id, people[1], false]),
    ...[host, zeroAddress, zeroAddress].map((who) => call(host, 'setCoHost', [id, who, true])),
    call(host, 'shareKey', [id, stranger, '0x01']),
  )
  const fields =
    'coHosts { id } notes { id } activities(where: { kind: KEY_SHARE }) { account { id } }'
  expect(await read(id, fields)).toEqual({
    coHosts: [{ id: zeroAddress }, { id: host }],
    notes: [],
    activities: [{ account: { id: stranger } }],
  })
})

test('the list of co-hosts stops at 100, and one left out can be listed once there is room', async () => {
  const id = await create(noText)
  const crowd = Array.from({ length: 102 }, (_, at) => pad(toHex(0xc000 + at), { size: 20 }))
  const set = (allowed) => (who) => call(host, 'setCoHost', [id, who, allowed])
  const atOnce = (calls) => chain.send(call(host, 'multicall', [calls.map(({ data }) => data)]))
  const listed = async () =>
    (await read(id, 'coHosts(first: 1000) { id }')).coHosts.map(({ id }) => id)

  await atOnce(crowd.map(set(true)))
  expect(await listed()).toEqual(crowd.slice(0, 100))
  await atOnce([set(false)(crowd[101]), set(false)(crowd[0]), set(true)(crowd[100])])
  expect(await listed()).toEqual(crowd.slice(1, 101))
})

test('a public name goes with its seat, even within one block, and the note stays', async () => {
  const id = await create(noText)
  await chain.send(call(host, 'join', [id, entry({ publicName: 'Heron', name: '0x01' })], 1n))
  expect((await read(id, 'rsvps { publicName }')).rsvps).toEqual([{ publicName: 'Heron' }])

  await chain.mine([call(host, 'cancelRsvp', [id]), call(host, 'rsvp', [id], 1n)])
  expect(await read(id, 'rsvps { publicName } notes { name }')).toEqual({
    rsvps: [{ publicName: null }],
    notes: [{ name: '0x01' }],
  })
})
