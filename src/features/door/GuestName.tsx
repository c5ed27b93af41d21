import type { ReactNode } from 'react'
import { useGuestLabel } from '@/data/notes/use-guest-notes.ts'
import type { Hex } from '@/domain/hex.ts'

/** Plain text: a link here would lead away from the door at a slip of the thumb. */
export function GuestName({ address }: { address: Hex }): ReactNode {
  const { name, account } = useGuestLabel(address)
  if (!account || name === account) return name
  return (
    <span translate="no">
      <bdi>{name}</bdi> <span className="whitespace-nowrap font-normal text-sm">{account}</span>
    </span>
  )
}
