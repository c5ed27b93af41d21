import { bytesToHex, hexToBytes, size } from 'viem'
import { describe, expect, test } from 'vitest'
import { decrypt, encrypt, openWith, sealingKey, sealTo } from './envelope.ts'
import vectors from './test/version-1.json'

const { scope, host, guest, keys } = vectors
const binding = { ...scope, purpose: 'key', author: host, reader: guest }
const content = Uint8Array.of(1, 2, 3)
const pairs = {
  [keys.shared]: await sealingKey(keys.shared),
  [keys.host]: await sealingKey(keys.host),
}

describe.each([
  {
    name: 'sealed to a public key',
    overhead: 1 + 32 + 16,
    seal: (seed, ...rest) => sealTo(pairs[seed].publicKey, ...rest),
    open: (seed, ...rest) => openWith(pairs[seed], ...rest),
  },
  { name: 'encrypted with a shared key', overhead: 1 + 24 + 16, seal: encrypt, open: decrypt },
])('bytes $name', ({ overhead, seal, open }) => {
  test.each([
    ['nothing', [], 64],
    ['bytes that look like padding', [0x80, 0, 0x80, 0, 0], 64],
    ['the most that one block holds', Array(63).fill(0), 64],
    ['one byte more', Array(64).fill(0x80), 128],
  ])('come back whole: %s', async (_, bytes, padded) => {
    const sealed = await seal(keys.shared, Uint8Array.from(bytes), binding)
    expect(size(sealed)).toBe(overhead + padded)
    expect(await open(keys.shared, sealed, binding)).toEqual(Uint8Array.from(bytes))
  })

  test('differ each time', async () => {
    const sealed = await seal(keys.shared, content, binding)
    expect(await seal(keys.shared, content, binding)).not.toBe(sealed)
  })

  test('open with no other key', async () => {
    expect(
      await open(keys.host, await seal(keys.shared, content, binding), binding),
    ).toBeUndefined()
  })

  test.each([
    { chainId: 10 },
    { contract: host },
    { eventId: keys.host },
    { purpose: 'name' },
    { author: guest },
    { reader: host },
    { reader: undefined },
  ])('do not open under %o', async (change) => {
    const sealed = await seal(keys.shared, content, binding)
    expect(await open(keys.shared, sealed, { ...binding, ...change })).toBeUndefined()
  })

  test("open whatever the addresses' letter case", async () => {
    const sealed = await seal(keys.shared, content, { ...binding, author: host.replace('a', 'A') })
    expect(await open(keys.shared, sealed, binding)).toEqual(content)
  })

  test('do not open with any byte changed, or cut short anywhere', async () => {
    const sealed = await seal(keys.shared, content, binding)
    const bytes = hexToBytes(sealed)
    for (const [at, byte] of bytes.entries()) {
      for (const damaged of [bytes.with(at, byte ^ 2), bytes.subarray(0, at)]) {
        expect(await open(keys.shared, bytesToHex(damaged), binding), `byte ${at}`).toBeUndefined()
      }
    }
  })
})
