import { readFileSync } from 'node:fs'
import { zeroAddress, zeroHash } from 'viem'
import { expect, onTestFinished, test } from 'vitest'
import { call, DAY, eventId, people, setUpTurnout } from './chain.ts'
import { startRig } from './rig.ts'

test('the queries in docs/subgraph.md find an event, its guest and its history', async () => {
  const rig = await startRig()
  onTestFinished(rig.close)
  const chain = await setUpTurnout(rig)
  const [host, guest] = people
  const event = eventId(host, zeroHash)
  const start = chain.time + DAY
  const schedule = { start, end: start + 60, cutoff: start }
  const terms = { token: zeroAddress, beneficiary: zeroAddress, deposit: 5n, capacity: 2, schedule }
  const details = {
    name: 'Quiz',
    description: '',
    link: '',
    imageURL: '',
    location: '',
    timeZone: '',
  }
  await chain.send(
    call(host, 'createEvent', [zeroHash, terms, details]),
    call(guest, 'rsvp', [event], 5n),
  )
  await rig.indexed(chain.head)

  const page = readFileSync(new URL('../../docs/subgraph.md', import.meta.url), 'utf8')
  const answers = [...page.matchAll(/```graphql\n([^`]+)/g)].map(([, query]) =>
    rig.query(query, { event, block: chain.head }),
  )
  expect(await Promise.all(answers)).toMatchObject([
    { events: [{ id: event, name: 'Quiz', deposit: '5' }] },
    { rsvps: [{ attendee: { id: guest }, checkedIn: false }] },
    {
      activities: [
        { kind: 'CREATE', seats: '0' },
        { kind: 'RSVP', seats: '1' },
      ],
    },
  ])
})
