// Chains, links and saved files hold these formats for good. The vectors come from a separate
// implementation on node:crypto. If a test here fails, the code is wrong: never change a vector.
import { hashTypedData, size } from 'viem'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { sealingKey } from './envelope.ts'
import { makeForm, openSharedKey, openText, sealSharedKey, sealText } from './form.ts'
import { invitationAddress, signPass } from './invitation.ts'
import {
  accountKeyOf,
  answerSeedOf,
  guestSeedOf,
  hostKeyOf,
  invitationKeyOf,
  keysTypedData,
  nameSeedOf,
  sharedKeyOf,
} from './keys.ts'
import { formatLinkKey, parseLinkKey } from './link-key.ts'
import { openAnswers, openName, sealNote } from './note.ts'
import vectors from './test/version-1.json'

const { scope, host, guest, keys, publicKeys, name, answers, place } = vectors
const sharing = { scope, host, guest }
const form = await makeForm(scope, host, keys.host, { questions: '[]', place: '' })

describe('keys', () => {
  test('an account signs the same message', () => {
    const data = keysTypedData(scope.chainId, scope.contract, host)
    expect(hashTypedData(data)).toBe(vectors.typedDataHash)
  })

  test.each(['1b', '1c', '00', '01'])('a signature that ends in %s gives the same key', (last) => {
    expect(accountKeyOf(vectors.signature.slice(0, -2) + last)).toBe(keys.account)
  })

  test("every other key follows from the account's", () => {
    expect({
      account: keys.account,
      host: hostKeyOf(keys.account, scope.eventId),
      guestSeed: guestSeedOf(keys.account, scope.eventId),
      nameSeed: nameSeedOf(keys.host),
      answerSeed: answerSeedOf(keys.host),
      shared: sharedKeyOf(keys.host),
      invitations: [0, 1].map((replacements) => invitationKeyOf(keys.host, replacements)),
    }).toEqual(keys)
  })

  test('seeds give the same public keys', async () => {
    const { publicKey } = await sealingKey(keys.guestSeed)
    expect({ name: form.nameKey, answer: form.answerKey, guest: publicKey }).toEqual(publicKeys)
  })
})

describe('sealed bytes', () => {
  test('a name opens', async () => {
    expect(await openName(scope, await sealingKey(keys.nameSeed), guest, name.sealed)).toBe(
      name.text,
    )
  })

  test('answers open', async () => {
    const key = await sealingKey(keys.answerSeed)
    expect(await openAnswers(scope, key, guest, answers.sealed)).toEqual(JSON.parse(answers.text))
  })

  test.each(['place', 'announcement'])('the %s opens', (purpose) => {
    const { sealed, text } = vectors[purpose]
    expect(openText([keys.shared], sealed, { ...scope, purpose, author: host })).toBe(text)
  })

  test('a shared key opens', async () => {
    const key = await sealingKey(keys.guestSeed)
    expect(await openSharedKey(sharing, key, vectors.sharedKey)).toBe(keys.shared)
  })

  test('new ones have the same version, label and padding', async () => {
    const reply = { name: name.text, isPublic: false, answers: JSON.parse(answers.text) }
    const note = await sealNote(scope, form, guest, reply)
    const shared = await sealSharedKey(sharing, form, keys.host, publicKeys.guest)
    const outline = (sealed, headBytes = 1) => [sealed.slice(0, 2 + 2 * headBytes), size(sealed)]
    expect(outline(note.name)).toEqual(outline(name.sealed))
    expect(outline(note.answers)).toEqual(outline(answers.sealed))
    expect(outline(shared, 9)).toEqual(outline(vectors.sharedKey, 9))
    for (const purpose of ['place', 'announcement']) {
      const sealed = sealText(keys.host, place.text, { ...scope, purpose, author: host })
      expect(outline(sealed)).toEqual(outline(vectors[purpose].sealed))
    }
  })

  test('a page without Web Crypto reads and writes the same', async () => {
    vi.stubGlobal('crypto', { getRandomValues: crypto.getRandomValues.bind(crypto) })
    onTestFinished(() => vi.unstubAllGlobals())
    vi.resetModules()
    const portable = { ...(await import('./envelope.ts')), ...(await import('./note.ts')) }
    const key = await portable.sealingKey(keys.nameSeed)
    expect(key.pair.privateKey).not.toBeInstanceOf(CryptoKey)
    expect(await portable.openName(scope, key, guest, name.sealed)).toBe(name.text)
    const reply = { name: 'Demo Wren', isPublic: false, answers: {} }
    const note = await portable.sealNote(scope, form, guest, reply)

    vi.unstubAllGlobals()
    expect(await openName(scope, await sealingKey(keys.nameSeed), guest, note.name)).toBe(
      reply.name,
    )
  })
})

test('an invitation has the same address, and signs the same pass', async () => {
  expect(invitationAddress(keys.invitations[0])).toBe(vectors.invitationAddress)
  expect(await signPass(scope, keys.invitations[0], guest)).toEqual(vectors.pass)
})

test.each([
  { kind: 'invitation', key: keys.invitations[0], sharedKey: keys.shared },
  { kind: 'door', key: keys.nameSeed },
  { kind: 'host', key: keys.host },
  { kind: 'account', key: keys.account },
])('the $kind key is written and read the same in a link', (link) => {
  expect(formatLinkKey(link)).toBe(vectors.links[link.kind])
  expect(parseLinkKey(vectors.links[link.kind])).toEqual(link)
})
