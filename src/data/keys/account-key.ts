// An account's key comes from its signature, so that a new device needs nothing else.
import { recoverTypedDataAddress, toHex } from 'viem'
import { isContractWallet, signIfAble } from '@/chain/wallet/signer.ts'
import { type Hex, lowerHex } from '@/domain/hex.ts'
import { accountKeyOf, keysTypedData } from '@/domain/sealed/keys.ts'
import { site } from '@/domain/site.ts'
import { addKeys, keyRing } from './key-rings.ts'

/** Undefined for a wallet that cannot sign, and for a contract, whose signatures may be published. */
async function signForKey(account: Hex): Promise<Hex | undefined> {
  if (await isContractWallet(account)) return undefined
  const typedData = keysTypedData(site().chain.id, site().contract, account)
  const signature = await signIfAble(account, typedData)
  if (!signature) return undefined
  const signer = await recoverTypedDataAddress({ ...typedData, signature }).catch(() => undefined)
  return signer && lowerHex(signer) === account ? accountKeyOf(signature) : undefined
}

/** Asks the wallet for the key, whatever the device has. Pass what it throws to `explain`. */
export async function unlockAccount(account: Hex): Promise<void> {
  const key = await signForKey(account)
  if (key) addKeys(account, [key])
}

/** The key that new things are sealed with: the device's, or the wallet's, or else a random one. */
export async function accountKeyFor(account: Hex): Promise<Hex> {
  if (keyRing(account).keys.length === 0) await unlockAccount(account)
  if (keyRing(account).keys.length === 0) {
    addKeys(account, [toHex(crypto.getRandomValues(new Uint8Array(32)))], 'none')
  }
  return keyRing(account).keys[0] as Hex
}

/** The same for a host, who must learn whether the wallet would give that key again. */
export async function hostAccountKey(account: Hex): Promise<Hex> {
  const key = await accountKeyFor(account)
  if (!keyRing(account).backup) {
    addKeys(account, [], (await signForKey(account)) === key ? 'signature' : 'none')
  }
  return key
}
