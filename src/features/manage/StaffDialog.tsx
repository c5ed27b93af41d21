import { type ReactNode, useState } from 'react'
import { turnoutCall } from '@/chain/contract.ts'
import type { Intent } from '@/chain/transactions/transact.ts'
import { transact } from '@/chain/transactions/transact.ts'
import { useTransaction } from '@/chain/transactions/use-transaction.ts'
import { useAccountName } from '@/chain/use-account-name.ts'
import type { Hex } from '@/domain/hex.ts'
import { AccountName } from '@/features/account/AccountName.tsx'
import { AddressField } from '@/features/host/AddressField.tsx'
import { useAddressInput } from '@/features/host/use-address-input.ts'
import { DoorStaffDocument } from '@/generated/graphql.ts'
import { isDown, useSync } from '@/graph/sync-state.ts'
import { usePagedList } from '@/graph/use-paged-list.ts'
import { Button } from '@/ui/Button.tsx'
import { CopyButton } from '@/ui/CopyButton.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { ActionDialog, type EventDialogProps } from './ActionDialog.tsx'
import { linkTo } from './links.ts'
import { accountIn } from './roster.ts'
import { useIsStaff } from './use-role.ts'

const KIND = 'staff'

/** Undefined while the index has not given the list. */
export function useStaff(event: Hex): Hex[] | undefined {
  const { rows } = usePagedList(
    { query: DoorStaffDocument, where: { event }, orderBy: 'id' },
    { pageSize: Number.POSITIVE_INFINITY },
  )
  return rows?.map(({ id }) => accountIn(id))
}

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
    <li className="flex items-center justify-between gap-3 py-2">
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
  const indexIsDown = useSync(({ health }) => isDown(health))
  const [text, setText] = useState('')
  const typed = useAddressInput(text)
  const reading = typed.address === event.host ? { error: 'As the host you already can.' } : typed
  // From the contract, so that staff can be removed while the index is down.
  const isStaff = useIsStaff(event.id, reading.address)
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
