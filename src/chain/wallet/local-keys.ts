// The keys of accounts that need no wallet. A passkey's is only ever in this page's memory.

import type { PrivateKeyAccount } from 'viem'
import { type Hex, lowerHex } from '@/domain/hex.ts'
import { phraseOf, randomPhrase, signerOf } from '@/domain/recovery-phrase.ts'
import { siteName } from '@/domain/site.ts'
import { Failure } from '../transactions/failure.ts'
import { localAccount, saveLocalAccount } from './local-accounts.ts'
import { createPasskey, openPasskey, type PasskeySecret } from './passkey.ts'
import { useWallet } from './state.ts'

interface OpenKey {
  address: Hex
  phrase: string
  signer: PrivateKeyAccount
}

/** Long enough to be sent a deposit, join and get a ticket on one prompt. */
const IDLE_MS = 15 * 60_000

let open: OpenKey | undefined
let opening: Promise<OpenKey> | undefined
let idleTimer: ReturnType<typeof setTimeout> | undefined

function lock(): void {
  open = undefined
}

useWallet.subscribe(({ address }, before) => {
  if (address !== before.address && before.address === open?.address) lock()
})

function keyOf(phrase: string): OpenKey {
  const signer = signerOf(phrase)
  return { address: lowerHex(signer.address), phrase, signer }
}

function holdOpen(key: OpenKey): OpenKey {
  open = key
  clearTimeout(idleTimer)
  idleTimer = setTimeout(lock, IDLE_MS)
  return key
}

function adopt({ credentialId, secret }: PasskeySecret): Hex {
  const { address } = holdOpen(keyOf(phraseOf(secret)))
  saveLocalAccount({ address, credentialId })
  return address
}

export async function signUpWithPasskey(): Promise<Hex> {
  return adopt(await createPasskey(siteName()))
}

export async function signInWithPasskey(): Promise<Hex> {
  return adopt(await openPasskey())
}

/** Keeps the account of a recovery phrase in this browser, or else a new one. */
export function keepKeyOnDevice(typedPhrase?: string): Hex {
  const { address, phrase } = holdOpen(keyOf(typedPhrase ?? randomPhrase()))
  const isStored = saveLocalAccount({ address, phrase, isPhraseSaved: !!typedPhrase })
  if (!isStored && !typedPhrase) {
    throw new Failure('error', 'This browser stores nothing, so the account would be lost.')
  }
  // Asks the browser not to clear it when the disk runs low.
  void navigator.storage?.persist?.()
  return address
}

async function reopen(address: Hex): Promise<OpenKey> {
  const { phrase, credentialId } = localAccount(address) ?? {}
  const key = keyOf(phrase ?? phraseOf((await openPasskey(credentialId)).secret))
  if (key.address === address) return key
  throw new Failure(
    'account-changed',
    'The passkey opened another account, so nothing was sent. Sign out, and use your recovery phrase.',
  )
}

/** Asks for the passkey, unless the key is open already or kept on the device. */
export async function unlock(address: Hex): Promise<OpenKey> {
  if (open?.address === address) return holdOpen(open)
  // A browser shows one prompt at a time.
  opening ??= reopen(address).finally(() => {
    opening = undefined
  })
  const key = await opening
  return key.address === address ? holdOpen(key) : unlock(address)
}
