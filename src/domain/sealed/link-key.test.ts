import { expect, test } from 'vitest'
import { findLinkKeys, parseLinkKey } from './link-key.ts'
import vectors from './test/version-1.json'

const { links, keys, scope } = vectors
const encoded = (version, kind, keyBytes) =>
  Buffer.concat([Buffer.of(version, kind), Buffer.alloc(keyBytes, 7)]).toString('base64url')

test.each(Object.entries(links))('the %s key is refused wherever it is cut', (_, text) => {
  const starts = Array.from(text, (_, length) => text.slice(0, length))
  expect(starts.filter(parseLinkKey)).toEqual([])
})

test.each([
  ['a later version', encoded(2, 1, 32)],
  ['an unknown kind', encoded(1, 5, 32)],
  ['an invitation with one key', encoded(1, 0, 32)],
  ['a door key with two', encoded(1, 1, 64)],
  ['a character outside base64url', `${links.door.slice(0, -1)}é`],
])('%s is no key', (_, text) => {
  expect(parseLinkKey(text)).toBeUndefined()
})

test('keys are found in a pasted link or file, and nothing else is', () => {
  const pasted = `See https://events.example/#/event/${scope.eventId}?key=${links.door}.\r\n"${links.account}"`
  expect(findLinkKeys(pasted)).toEqual([
    { kind: 'door', key: keys.nameSeed },
    { kind: 'account', key: keys.account },
  ])
})
