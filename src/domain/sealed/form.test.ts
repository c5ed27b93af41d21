import { stringToHex } from 'viem'
import { expect, test } from 'vitest'
import { ZERO_KEY } from '../hex.ts'
import { sealingKey } from './envelope.ts'
import { makeForm, openSharedKey, openText, sealSharedKey, sharingLabel } from './form.ts'
import vectors from './test/version-1.json'

const { scope, host, guest, keys, publicKeys, place } = vectors
const sharing = { scope, host, guest }
const binding = { ...scope, purpose: 'place', author: host }
const form = await makeForm(scope, host, keys.host, { questions: '', place: place.text })
const guestKey = await sealingKey(keys.guestSeed)

test('a guest who is given the key reads the place, which is not in clear', async () => {
  expect(form.place).not.toContain(stringToHex(place.text).slice(2))
  const shared = await sealSharedKey(sharing, form, keys.host, guestKey.publicKey)
  const key = await openSharedKey(sharing, guestKey, shared)
  expect(openText([key], form.place, binding)).toBe(place.text)
})

test('text opens with whichever key fits, and not with none', () => {
  expect(openText([keys.nameSeed, keys.shared], form.place, binding)).toBe(place.text)
  expect(openText([keys.nameSeed, '0x1234'], form.place, binding)).toBeUndefined()
  expect(openText([], form.place, binding)).toBeUndefined()
})

test('an announcement cannot pass for the place', () => {
  expect(openText([keys.shared], vectors.announcement.sealed, binding)).toBeUndefined()
})

test('a form with no place seals none', async () => {
  const bare = await makeForm(scope, host, keys.host, { questions: '', place: '' })
  expect(bare.place).toBe('0x')
  expect(openText([keys.shared], bare.place, binding)).toBeUndefined()
})

test('a shared key that is missing, cut short or for another guest gives nothing', async () => {
  const { sharedKey } = vectors
  expect(await openSharedKey(sharing, guestKey, '0x')).toBeUndefined()
  expect(await openSharedKey(sharing, guestKey, sharedKey.slice(0, -2))).toBeUndefined()
  expect(await openSharedKey({ ...sharing, guest: host }, guestKey, sharedKey)).toBeUndefined()
  expect(await openSharedKey(sharing, await sealingKey(keys.account), sharedKey)).toBeUndefined()
})

test('the key is not sealed to a guest key that would hide nothing', async () => {
  await expect(sealSharedKey(sharing, form, keys.host, ZERO_KEY)).rejects.toThrow()
})

test("a shared key's label changes with either side's key, and not with the place", () => {
  const label = sharingLabel(form, publicKeys.guest)
  expect(sharingLabel({ ...form, place: '0x' }, publicKeys.guest)).toBe(label)
  expect(sharingLabel({ ...form, nameKey: publicKeys.answer }, publicKeys.guest)).not.toBe(label)
  expect(sharingLabel(form, publicKeys.answer)).not.toBe(label)
})
