import { Link } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { useAccountName } from '@/data/account/use-account-name.ts'
import { shortHex } from '@/domain/hex.ts'
import type { Person } from '@/domain/profile.ts'
import { Avatar } from '@/ui/Avatar.tsx'

interface AccountNameProps extends Person {
  avatarSize?: number
  /** Where trust rests on who it is, since anyone can take any name. */
  keepsAddress?: boolean
}

export function AccountName(props: AccountNameProps): ReactNode {
  const { address, name, imageURL, avatarSize, keepsAddress } = props
  const accountName = useAccountName(address)
  return (
    <span
      translate="no"
      className={`inline-flex min-w-0 max-w-full items-center gap-x-2 align-middle ${name ? 'max-[19rem]:flex-wrap' : ''}`}
      title={address}
    >
      <Avatar address={address} imageURL={imageURL} size={avatarSize} />
      <bdi className="truncate">{name ?? accountName}</bdi>
      {name && keepsAddress && (
        <span className="shrink-0 font-normal text-muted text-xs">{shortHex(address)}</span>
      )}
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
