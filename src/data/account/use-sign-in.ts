import { useEffect, useState } from 'react'
import { loadWallet } from '@/chain/wallet/load.ts'
import type { Hex } from '@/domain/hex.ts'

type LocalKeys = typeof import('@/chain/wallet/local-keys.ts')

export interface SignIn {
  isBusy: boolean
  problem: string | undefined
  /** No passkey can serve here, so a key kept on the device is on offer. */
  lacksPasskeys: boolean
  /** Connects the account that `open` gives, and says whether that was done. */
  attempt: (open: (keys: LocalKeys) => Hex | Promise<Hex>) => Promise<boolean>
}

const NOT_LOADED = 'Part of the app could not be loaded. Check your connection and reload.'

function load(): Promise<[LocalKeys, Awaited<ReturnType<typeof loadWallet>>]> {
  return Promise.all([import('@/chain/wallet/local-keys.ts'), loadWallet()])
}

/** Opens or makes an account that needs no wallet. */
export function useSignIn(): SignIn {
  const [isBusy, setBusy] = useState(false)
  const [failure, setFailure] = useState<Error>()
  // Ahead of the press, since Safari shows a prompt only soon after one.
  useEffect(() => void load().catch(() => {}), [])

  return {
    isBusy,
    problem: failure?.message,
    lacksPasskeys: failure?.name === 'PasskeysUnavailable',
    async attempt(open) {
      setBusy(true)
      setFailure(undefined)
      try {
        const [keys, wallet] = await load().catch(() => Promise.reject(new Error(NOT_LOADED)))
        await wallet.connectLocalAccount(await open(keys))
        return true
      } catch (error) {
        setFailure(error as Error)
        return false
      } finally {
        setBusy(false)
      }
    },
  }
}
