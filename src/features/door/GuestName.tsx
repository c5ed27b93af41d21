import type { ReactNode } from 'react'
import { useAccountName } from '@/data/account/use-account-name.ts'
import type { Hex } from '@/domain/hex.ts'

/** Plain text: a link here would lead away from the door at a slip of the thumb. */
export function GuestName({ address }: { address: Hex }): ReactNode {
  return useAccountName(address)
}
