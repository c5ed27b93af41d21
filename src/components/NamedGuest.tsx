import { type ReactNode, use } from 'react'
import { GuestNotesContext } from '@/data/notes/use-guest-notes.ts'
import type { Hex } from '@/domain/hex.ts'
import { AccountName } from './AccountName.tsx'

/** A guest in a host's list, with the name that they gave if it is open. */
export function NamedGuest({ address }: { address: Hex }): ReactNode {
  const name = use(GuestNotesContext).names?.get(address)
  return <AccountName address={address} name={name} avatarSize={20} keepsAddress />
}
