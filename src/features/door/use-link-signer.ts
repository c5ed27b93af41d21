import { useMemo } from 'react'
import { type PrivateKeyAccount, privateKeyToAccount } from 'viem/accounts'
import { useKeyRing } from '@/data/keys/key-rings.ts'
import type { Hex } from '@/domain/hex.ts'
import { parseLinkKey } from '@/domain/sealed/link-key.ts'

/**
 * The key of the newest door link that this device has opened. It is never the connected account:
 * the host knows it too, so it must hold nobody's money.
 */
export function useLinkSigner(eventId: Hex): PrivateKeyAccount | undefined {
  const links = useKeyRing(eventId)?.keys.map(parseLinkKey)
  const key = links?.findLast((link) => link?.kind === 'door-signer')?.key
  return useMemo(() => {
    try {
      return key && privateKeyToAccount(key)
    } catch {
      // Not every 32 bytes are a key.
      return undefined
    }
  }, [key])
}
