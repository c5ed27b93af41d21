import { concat, size, slice, stringToBytes, stringToHex } from 'viem'
import { describe, expect, test } from 'vitest'
import { ZERO_KEY } from '../hex.ts'
import { NAME_BYTES } from '../person-name.ts'
import { formatQuestions, MAX_QUESTIONS, readAnswers } from '../questions.ts'
import { sealingKey, sealTo } from './envelope.ts'
import { makeForm } from './form.ts'
import { EMPTY_NOTE, openAnswers, openName, sealNote } from './note.ts'
import vectors from './test/version-1.json'

/** In bytes, as the contract has them. */
const LIMITS = { name: 256, answers: 8192 }

const { scope, host, guest, keys, publicKeys } = vectors
const questions = Array.from({ length: MAX_QUESTIONS }, (_, index) => ({
  id: `q${`${index}`.repeat(12)}`,
  kind: 'text',
  label: 'Anything else?',
  required: false,
  choices: [],
}))
const form = await makeForm(scope, host, keys.host, {
  questions: formatQuestions(questions),
  place: '',
})
const nameKey = await sealingKey(keys.nameSeed)
const answerKey = await sealingKey(keys.answerSeed)
const reply = { name: 'Demo Ñandú', isPublic: false, answers: { qdiet: 'No peanuts' } }
const noteOf = (changes) => sealNote(scope, form, guest, { ...reply, ...changes })

/** What another program could log, with no checks of its own. */
const sealRaw = (purpose, { publicKey }, bytes) =>
  sealTo(publicKey, bytes, { ...scope, purpose, author: guest })

test('the hosts read a note, and nothing of it is in clear', async () => {
  const note = await sealNote(scope, form, guest, reply, publicKeys.guest)
  expect(note).toMatchObject({ guestKey: publicKeys.guest, publicName: '' })
  expect(note.name).not.toContain(stringToHex(reply.name).slice(2))
  expect(note.answers).not.toContain(stringToHex(reply.answers.qdiet).slice(2))
  expect(await openName(scope, nameKey, guest, note.name)).toBe(reply.name)
  expect(await openAnswers(scope, answerKey, guest, note.answers)).toEqual(reply.answers)
})

test('a name is public only by choice', async () => {
  expect((await noteOf({ isPublic: true })).publicName).toBe(reply.name)
})

test("the door's key does not open answers", async () => {
  expect(await openAnswers(scope, nameKey, guest, (await noteOf({})).answers)).toBeUndefined()
})

test('with no name and no questions, nothing is sealed', async () => {
  const unnamed = { ...reply, name: '' }
  expect(await sealNote(scope, { ...form, questions: '' }, guest, unnamed)).toEqual(EMPTY_NOTE)
})

test("a note's size tells neither a name's length nor that questions were skipped", async () => {
  const short = await noteOf({ name: 'A', answers: {} })
  const long = await noteOf({ name: 'A'.repeat(NAME_BYTES) })
  expect([size(short.name), size(short.answers)]).toEqual([size(long.name), size(long.answers)])
})

test('the longest name and answers that can be typed fit the contract, and open', async () => {
  const typed = Object.fromEntries(questions.map(({ id }) => [id, '"'.repeat(350)]))
  const { answers } = readAnswers(questions, typed)
  const name = '🦉'.repeat(NAME_BYTES / 4)
  const note = await noteOf({ name, answers })
  expect(size(note.name)).toBeLessThanOrEqual(LIMITS.name)
  expect(size(note.answers)).toBeLessThanOrEqual(LIMITS.answers)
  expect(await openName(scope, nameKey, guest, note.name)).toBe(name)
  expect(await openAnswers(scope, answerKey, guest, note.answers)).toEqual(typed)
})

test('nothing is sealed to a form whose key would hide nothing', async () => {
  await expect(sealNote(scope, { ...form, nameKey: ZERO_KEY }, guest, reply)).rejects.toThrow()
})

describe.each([
  { part: 'name', key: nameKey, open: openName },
  { part: 'answers', key: answerKey, open: openAnswers },
])("a note's $part", ({ part, key, open }) => {
  const { sealed } = vectors[part]

  test.each([
    ['missing', '0x'],
    ['only a version', '0x01'],
    ['cut short', slice(sealed, 0, size(sealed) - 1)],
    ['followed by more', concat([sealed, '0x00'])],
    ['in a later version', concat(['0x02', slice(sealed, 1)])],
    ['sealed with a key of zeros', concat(['0x01', ZERO_KEY, slice(sealed, 33)])],
    ['in clear', stringToHex(vectors[part].text)],
    ['a megabyte of noise', `0x01${'ab'.repeat(1 << 20)}`],
    ['not hex', '0xnope'],
  ])('gives nothing when it is %s', async (_, bytes) => {
    expect(await open(scope, key, guest, bytes)).toBeUndefined()
  })

  test('gives nothing when it is copied by another guest, or to another event', async () => {
    expect(await open(scope, key, guest, sealed)).toBeDefined()
    expect(await open(scope, key, host, sealed)).toBeUndefined()
    expect(await open({ ...scope, eventId: ZERO_KEY }, key, guest, sealed)).toBeUndefined()
  })
})

test.each([
  ['too long', stringToBytes('A'.repeat(NAME_BYTES + 1)), undefined],
  ['empty', new Uint8Array(), undefined],
  ['not UTF-8', Uint8Array.of(0xff, 0xfe), undefined],
  ['on two lines and reversed', stringToBytes('Demo\n\u202eWren'), 'Demo Wren'],
])('a well-sealed name that is %s is not taken as it is', async (_, bytes, shown) => {
  expect(await openName(scope, nameKey, guest, await sealRaw('name', nameKey, bytes))).toBe(shown)
})

test.each([
  ['not JSON', 'No peanuts', undefined],
  ['partly oversized', JSON.stringify({ qa: 'A'.repeat(701), qb: 'Yes' }), { qb: 'Yes' }],
])('well-sealed answers that are %s are not taken as they are', async (_, text, shown) => {
  const sealed = await sealRaw('answers', answerKey, stringToBytes(text))
  expect(await openAnswers(scope, answerKey, guest, sealed)).toEqual(shown)
})
