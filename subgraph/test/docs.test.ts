import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { ANYONE, call, entry, INVITATION, newEvent, people, setUpTurnout } from './chain.ts'
import { startRig } from './rig.ts'

test('the queries in docs/subgraph.md find an event, its people and its history', async () => {
  const rig = await startRig()
  onTestFinished(rig.close)
  const chain = await setUpTurnout(rig)
  const [host, guest, coHost] = people
  const { id: event, create } = newEvent(host, chain.time, { name: 'Quiz' }, { access: ANYONE })
  const party = newEvent(host, chain.time, { name: 'Party' }, { access: INVITATION })
  await chain.send(
    create,
    call(guest, 'join', [event, entry({ publicName: 'Wren', name: '0x01' })], 5n),
    call(host, 'setCoHost', [event, coHost, true]),
    call(coHost, 'announce', [event, 'Bring a pen', '0x']),
    call(host, 'setProfile', ['Heron', '', '']),
    party.create,
    ...[true, false].map((allowed) => call(host, 'setCoHost', [party.id, coHost, allowed])),
  )
  await rig.indexed(chain.head)

  const page = readFileSync(new URL('../../docs/subgraph.md', import.meta.url), 'utf8')
  const answers = [...page.matchAll(/```graphql\n([^`]+)/g)].map(([, query]) =>
    rig.query(query, { event, account: coHost, block: chain.head }),
  )
  expect(await Promise.all(answers)).toMatchObject([
    { events: [{ id: event, name: 'Quiz', deposit: '5' }] },
    { events: [{ id: event }] },
    { rsvps: [{ attendee: { id: guest }, checkedIn: false, publicName: 'Wren' }] },
    {
      activities: [
        ...['CREATE', 'FORM'].map((kind) => ({ kind, seats: '0' })),
        ...['RSVP', 'NOTE', 'CO_HOST_ADD', 'ANNOUNCE'].map((kind) => ({ kind, seats: '1' })),
      ],
    },
    {
      event: {
        host: { profile: { name: 'Heron' } },
        coHosts: [{ id: coHost }],
        form: { questions: '' },
        announcements: [{ text: 'Bring a pen' }],
      },
    },
    { notes: [{ id: event + guest.slice(2), name: '0x01', answers: '0x' }] },
    { activities: [{ event: { id: event } }] },
  ])
})
