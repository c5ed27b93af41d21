import { lazy, type ReactNode, Suspense, useState } from 'react'
import { useAccountName } from '@/data/account/use-account-name.ts'
import type { Hex } from '@/domain/hex.ts'
import { Avatar } from '@/ui/Avatar.tsx'
import { Button } from '@/ui/Button.tsx'

const AccountDialog = lazy(() => import('./AccountDialog.tsx'))

export default function AccountMenu({ address }: { address: Hex }): ReactNode {
  const [open, setOpen] = useState(false)
  const name = useAccountName(address)
  const close = (): void => setOpen(false)
  return (
    <>
      <Button
        size="sm"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
        className="min-w-0 max-w-max! shrink! grow basis-24 pl-2"
      >
        <Avatar address={address} size={20} />
        <span className="sr-only">Account menu</span>
        <span aria-hidden translate="no" className="max-w-36 truncate">
          {/* A narrow phone has room for only the start of an address. */}
          {name.split(/(?=…)/).map((part, at) => (
            <span key={part} className={at > 0 ? 'max-[24rem]:hidden' : undefined}>
              {part}
            </span>
          ))}
        </span>
      </Button>
      <Suspense>{open && <AccountDialog address={address} name={name} onClose={close} />}</Suspense>
    </>
  )
}
