import { expect, test } from 'vitest'
import { idOf, loadExample } from '../test/load.ts'
import { bakery, library, school } from './seed.ts'

const { ask } = loadExample('promises')

test("each promise's arrays grow in the order of joining, from its own contract's logs", async () => {
  expect((await ask('promises')).activePromises).toMatchObject([
    {
      promiseName: 'Plant 100 trees',
      locked: true,
      partyNames: ['Demo library', 'Demo school', 'Demo bakery'],
      partyHandles: ['library', 'school', 'bakery'],
      partyAddresses: [library, school, bakery].map(idOf),
    },
    {
      promiseName: 'Stock the fridge',
      locked: false,
      partyNames: ['Demo bakery', 'Demo school'],
      partyHandles: ['bakery', 'school'],
      partyAddresses: [bakery, school].map(idOf),
    },
  ])
})

test('promises are found by the handles of their parties', async () => {
  expect((await ask('by-handle')).activePromises).toEqual([{ promiseName: 'Plant 100 trees' }])
  expect((await ask('by-handle', { handles: ['school'] })).activePromises).toHaveLength(2)
})

test('a handle verified twice, in any letter case, is listed once', async () => {
  expect(new Set((await ask('verified')).verifiedUsers)).toEqual(
    new Set([
      { id: idOf(library), handles: ['library', 'library_events'] },
      { id: idOf(school), handles: ['school'] },
    ]),
  )
})
