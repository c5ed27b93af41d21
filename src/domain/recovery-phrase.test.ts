import { hexToBytes } from 'viem'
import { expect, test } from 'vitest'
import { PRF_INPUT, phraseOf, randomPhrase, readPhrase, signerOf } from './recovery-phrase.ts'

// Worked out with Python's hmac, mnemonic and eth-account. People's money depends on them.
const VECTORS = [
  [
    `0x${'00'.repeat(32)}`,
    'nerve clip sight modify lens empower extra pottery creek twist trophy canoe',
    '0x2631fEa0e67401BECD06c1cf229b6b999991DF4c',
  ],
  [
    '0x000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f',
    'jump doctor divert wedding logic pipe force metal shed nature orbit icon',
    '0x4d086c7A3BcbF99B6D3C51F9131013e4986f8d4b',
  ],
  [
    `0x${'ff'.repeat(32)}`,
    'exotic domain vessel arrow clever rescue wise maid wide post matrix amused',
    '0x48e7205e74a6aA232F860C4659c73D18230c72Dc',
  ],
] as const

const PHRASE = VECTORS[1][1]
const words = PHRASE.split(' ')

test('a passkey is always asked the same question', () => {
  expect(new TextDecoder().decode(PRF_INPUT)).toBe('turnout:1:passkey')
})

test.each(VECTORS)('the secret %s gives its phrase and account', (secret, phrase, address) => {
  expect(phraseOf(hexToBytes(secret))).toBe(phrase)
  expect(signerOf(phrase).address).toBe(address)
})

test.each([
  `  ${PHRASE.toUpperCase()}\r\n`,
  words.map((word, at) => `${at + 1}. ${word}`).join('\n'),
  words.join(', '),
  `\uFEFF“${words.join('\u00A0')}”`,
  PHRASE.replace('wedding', 'wed\u00ADding'),
])('reads %j', (typed) => {
  expect(readPhrase(typed)).toEqual({ phrase: PHRASE })
})

test.each([
  ['', /has 0/],
  [words.slice(1).join(' '), /has 11/],
  [PHRASE.replace('divert', 'divret'), /^Word 3 /],
  [words.toReversed().join(' '), /their order/],
])('refuses %j', (typed, problem) => {
  expect(readPhrase(typed)).toEqual({ problem: expect.stringMatching(problem) })
})

test('a key for the device has a phrase of its own', () => {
  const phrase = randomPhrase()
  expect(readPhrase(phrase)).toEqual({ phrase })
  expect(randomPhrase()).not.toBe(phrase)
})
