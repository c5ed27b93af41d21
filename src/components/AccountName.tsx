import { Link } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { useAccountName } from '@/data/account/use-account-name.ts'
import type { Hex } from '@/domain/hex.ts'
import { Avatar } from '@/ui/Avatar.tsx'

interface AccountNameProps {
  address: Hex
  avatarSize?: number
}

export function AccountName({ address, avatarSize }: AccountNameProps): ReactNode {
  return (
    <span
      className="inline-flex min-w-0 max-w-full items-center gap-2 align-middle"
      title={address}
    >
      <Avatar address={address} size={avatarSize} />
      <span translate="no" className="truncate">
        {useAccountName(address)}
      </span>
    </span>
  )
}

export function AccountLink(props: AccountNameProps): ReactNode {
  return (
    <Link
      to="/accounts/$address"
      params={{ address: props.address }}
      className="inline-flex min-h-6 min-w-0 max-w-full rounded-md align-middle font-medium hover:text-accent"
    >
      <AccountName {...props} />
    </Link>
  )
}
