import { expect, test } from 'vitest'
import { namedAccount } from '../../cli/local/accounts.ts'
import { idOf, loadExample } from '../test/load.ts'

const { ask, seed } = loadExample('avatars')

test('a gravatar shows its latest name and image, and its registration the first name', async () => {
  const gravatar = (user, displayName, imageUrl, firstName = displayName) => {
    const owner = idOf(namedAccount(`avatars user ${user}`))
    const registration = { caller: owner, displayName: firstName }
    return { id: `0x${user}`, owner, displayName, imageUrl, registration }
  }
  expect((await ask('gravatars')).gravatars).toEqual([
    gravatar(1, 'Demo grey heron', 'https://example.com/avatars/heron.png', 'Demo heron'),
    gravatar(2, 'Demo otter', 'https://example.com/avatars/otter-swimming.png'),
    gravatar(3, 'Demo 狐', 'https://example.com/avatars/fox.png'),
    gravatar(4, 'Demo badger', ''),
  ])
})

test('the block handler counts after each block that calls the contract', async () => {
  const { censuses } = await ask('growth')
  expect(censuses.map(({ id, gravatars, updates }) => `${id}: ${gravatars} ${updates}`)).toEqual([
    '2: 1 0',
    '3: 2 0',
    '4: 2 1',
    '5: 3 1',
    '6: 3 2',
    '7: 4 2',
  ])
})

test('names are found in any letter case', async () => {
  expect((await ask('search')).gravatars).toEqual([{ displayName: 'Demo grey heron' }])
})

test('seeding again sends nothing', async () => {
  expect((await seed()).block).toBe(7)
})
