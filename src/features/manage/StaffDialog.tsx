import { type ReactNode, useState } from 'react'
import { turnoutCall } from '@/chain/contract.ts'
import type { Intent } from '@/chain/transactions/record.ts'
import { AccountName } from '@/components/AccountName.tsx'
import { AddressField } from '@/components/AddressField.tsx'
import { useAccountName } from '@/data/account/use-account-name.ts'
import { useAddressInput } from '@/data/account/use-address-input.ts'
import { useStaff, useStaffCheck } from '@/data/guests/use-role.ts'
import { useSource } from '@/data/source.ts'
import { transact } from '@/data/transactions/transact.ts'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import type { Hex } from '@/domain/hex.ts'
import { Button } from '@/ui/Button.tsx'
import { CopyButton } from '@/ui/CopyButton.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { ActionDialog, type EventDialogProps } from './ActionDialog.tsx'
import { linkTo } from './links.ts'

const KIND = 'staff'

function staffChange(eventId: Hex, account: Hex, allowed: boolean): Intent {
  return {
    kind: KIND,
    eventId,
    title: allowed ? 'Add door staff' : 'Remove door staff',
    success: `They can ${allowed ? 'now' : 'no longer'} check guests in.`,
    calls: () => [turnoutCall('setDoorStaff', [eventId, account, allowed])],
  }
}

function StaffRow({ eventId, account }: { eventId: Hex; account: Hex }): ReactNode {
  const { busy } = useTransaction({ kind: KIND, eventId })
  return (
    <li className="flex flex-wrap items-center justify-between gap-3 py-2">
      <AccountName address={account} />
      <Button
        size="sm"
        aria-label={`Remove ${useAccountName(account)}`}
        aria-disabled={busy}
        onClick={() => busy || transact(staffChange(eventId, account, false))}
      >
        Remove
      </Button>
    </li>
  )
}

export function StaffDialog({ event, onClose }: EventDialogProps): ReactNode {
  const staff = useStaff(event.id)
  const indexIsDown = useSource() === 'chain'
  const [text, setText] = useState('')
  const typed = useAddressInput(text)
  const reading = typed.address === event.host ? { error: 'As the host you already can.' } : typed
  // From the contract, so that staff can be removed while the index is down.
  const isStaff = useStaffCheck(event.id, reading.address).data
  return (
    <ActionDialog
      event={event}
      onClose={onClose}
      onMined={() => setText('')}
      title="Door staff"
      kind={KIND}
      confirmLabel={isStaff ? 'Remove from door staff' : 'Add to door staff'}
      danger={isStaff}
      intent={reading.address && staffChange(event.id, reading.address, !isStaff)}
    >
      <p className="text-muted">
        Door staff can check guests in, which returns their deposits. They can do nothing else. Each
        needs a wallet with a little for network fees.
      </p>
      {!!staff?.length && (
        <div>
          <ul aria-label="Door staff" className="mb-3 divide-y divide-line border-line border-y">
            {staff.map((account) => (
              <StaffRow key={account} eventId={event.id} account={account} />
            ))}
          </ul>
          <CopyButton size="sm" text={linkTo(event.id, '/door')}>
            Copy the door link for them
          </CopyButton>
        </div>
      )}
      {indexIsDown && (
        <Notice tone="warn">
          The list of staff is out until the event index is back. To remove someone, enter their
          address.
        </Notice>
      )}
      <AddressField
        label="Their address"
        value={text}
        onChange={setText}
        reading={reading}
        hint={isStaff && 'They are door staff already.'}
      />
    </ActionDialog>
  )
}
