import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { call, newEvent, people, setUpTurnout } from './chain.ts'
import { startRig } from './rig.ts'

test('the queries in docs/subgraph.md find an event, its guest and its history', async () => {
  const rig = await startRig()
  onTestFinished(rig.close)
  const chain = await setUpTurnout(rig)
  const [host, guest] = people
  const { id: event, create } = newEvent(host, chain.time, { name: 'Quiz' })
  await chain.send(create, call(guest, 'rsvp', [event], 5n))
  await rig.indexed(chain.head)

  const page = readFileSync(new URL('../../docs/subgraph.md', import.meta.url), 'utf8')
  const answers = [...page.matchAll(/```graphql\n([^`]+)/g)].map(([, query]) =>
    rig.query(query, { event, block: chain.head }),
  )
  expect(await Promise.all(answers)).toMatchObject([
    { events: [{ id: event, name: 'Quiz', deposit: '5' }] },
    { events: [{ id: event }] },
    { rsvps: [{ attendee: { id: guest }, checkedIn: false }] },
    {
      activities: [
        { kind: 'CREATE', seats: '0' },
        { kind: 'RSVP', seats: '1' },
      ],
    },
  ])
})
