import { readFileSync, statSync } from 'node:fs'
import { password as askPassword } from '@inquirer/prompts'
import * as Keystore from 'ox/Keystore'
import { type PrivateKeyAccount, privateKeyToAccount } from 'viem/accounts'
import { withoutKeys } from '../errors.ts'
import { decodeText } from '../files.ts'

// No error here has a cause or quotes its input: either could carry the key.

function fromPrivateKey(text: string): PrivateKeyAccount {
  const digits = /^(?:0x)?([\da-f]{64})$/i.exec(text.trim())?.[1]
  try {
    return privateKeyToAccount(`0x${digits}`)
  } catch {
    throw new Error('TURNOUT_PRIVATE_KEY is not a private key: 64 hex digits, with or without 0x.')
  }
}

function readKeystore(path: string): Keystore.Keystore {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw new Error(`--keystore takes a file, and there is none at ${withoutKeys(path)}.`)
  }
  const text = decodeText(readFileSync(path), path)
  try {
    const file = JSON.parse(text)
    // Some wallets capitalise this field.
    const crypto = file.crypto ?? file.Crypto
    if (Number(file.version) === 3 && crypto.ciphertext) return { ...file, crypto }
  } catch {}
  throw new Error(`${path} is not a version 3 JSON keystore.`)
}

async function fromKeystore(path: string, given: string | undefined): Promise<PrivateKeyAccount> {
  const keystore = readKeystore(path)
  if (given === undefined && !process.stdin.isTTY) {
    throw new Error('Set TURNOUT_KEYSTORE_PASSWORD: there is no terminal to ask for it.')
  }
  const password = given ?? (await askPassword({ message: 'Keystore password:' }))
  try {
    return privateKeyToAccount(Keystore.decrypt(keystore, Keystore.toKey(keystore, { password })))
  } catch {
    throw new Error(`The password does not open ${path}, or that file is damaged.`)
  }
}

/** The paying account. Undefined if no key was given. */
export async function loadSigner(
  keystore: string | undefined,
  environment: NodeJS.ProcessEnv = process.env,
): Promise<PrivateKeyAccount | undefined> {
  if (keystore) return fromKeystore(keystore, environment.TURNOUT_KEYSTORE_PASSWORD)
  const key = environment.TURNOUT_PRIVATE_KEY
  return key ? fromPrivateKey(key) : undefined
}
