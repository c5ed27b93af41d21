import { createCipheriv, scryptSync } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { keccak256 } from 'viem'
import { expect, test } from 'vitest'
import { anvilKeys, demoAccounts } from '../local/accounts.ts'
import { scratchDir } from '../test/turnout.ts'
import { loadSigner } from './signer.ts'

const KEY = anvilKeys[1]
const addressFrom = async (...args) => (await loadSigner(...args)).address.toLowerCase()

/** As geth and Foundry write it, made here without the library that reads it. */
function scryptKeystore(password) {
  const [salt, iv] = [Buffer.alloc(32, 1), Buffer.alloc(16, 2)]
  const secret = scryptSync(password, salt, 32, { N: 1024, r: 8, p: 1 })
  const ciphertext = createCipheriv('aes-128-ctr', secret.subarray(0, 16), iv).update(
    Buffer.from(KEY.slice(2), 'hex'),
  )
  return {
    cipher: 'aes-128-ctr',
    cipherparams: { iv: iv.toString('hex') },
    ciphertext: ciphertext.toString('hex'),
    kdf: 'scrypt',
    kdfparams: { dklen: 32, n: 1024, r: 8, p: 1, salt: salt.toString('hex') },
    mac: keccak256(Buffer.concat([secret.subarray(16), ciphertext])).slice(2),
  }
}

test.each(['crypto', 'Crypto'])('opens a scrypt keystore whose field is "%s"', async (field) => {
  const file = join(scratchDir(), 'key')
  writeFileSync(file, JSON.stringify({ version: 3, [field]: scryptKeystore('pässword') }))
  const environment = { TURNOUT_KEYSTORE_PASSWORD: 'pässword' }
  expect(await addressFrom(file, environment)).toBe(demoAccounts[0].address)
})

test('takes a key with or without 0x, in any case and with stray space', async () => {
  for (const key of [KEY, ` ${KEY.slice(2).toUpperCase()}\r\n`]) {
    expect(await addressFrom(undefined, { TURNOUT_PRIVATE_KEY: key })).toBe(demoAccounts[0].address)
  }
})

test('does not repeat a key that was given in place of a keystore', async () => {
  await expect(loadSigner(KEY, {})).rejects.toThrow(/there is none at 0x…\.$/)
})
