// Door staff and co-hosts: who holds the post, and the link that gives them their key.
import { type ReactNode, use, useState } from 'react'
import { turnoutCall } from '@/chain/contract.ts'
import type { Intent } from '@/chain/transactions/record.ts'
import { AccountName } from '@/components/AccountName.tsx'
import { ActionDialog, type EventDialogProps } from '@/components/ActionDialog.tsx'
import { AddressField } from '@/components/AddressField.tsx'
import { useAccountName } from '@/data/account/use-account-name.ts'
import { useAddressInput } from '@/data/account/use-address-input.ts'
import { useEvent } from '@/data/event/use-event.ts'
import { useAppointments, useStaff } from '@/data/guests/use-role.ts'
import { GuestNotesContext } from '@/data/notes/use-guest-notes.ts'
import { useSource } from '@/data/source.ts'
import { transact } from '@/data/transactions/transact.ts'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import type { Hex } from '@/domain/hex.ts'
import { Button } from '@/ui/Button.tsx'
import { CopyButton } from '@/ui/CopyButton.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { DoorLinks } from './DoorLinks.tsx'
import { useDoorLinks } from './door-links.ts'
import { linkTo } from './links.ts'

const STAFF = {
  kind: 'staff',
  call: 'setDoorStaff',
  held: 'isStaff',
  title: 'Door staff',
  team: 'door staff',
  power: 'check guests in',
  about: 'Door staff can check guests in, which returns their deposits. They can do nothing else.',
  copy: 'Copy the door link for them',
  opens: 'guests’ names',
} as const

const CO_HOSTS = {
  kind: 'co-host',
  call: 'setCoHost',
  held: 'isCoHost',
  title: 'Co-hosts',
  team: 'co-hosts',
  power: 'run the event',
  about:
    'Co-hosts can do all that you can except appoint co-hosts. They can cancel, settle and say who came, so your guests trust them with their deposits too.',
  copy: 'Copy the co-host link for them',
  opens: 'guests’ names and answers, and the private details',
} as const

type Post = typeof STAFF | typeof CO_HOSTS

function appointment(post: Post, eventId: Hex, account: Hex, allowed: boolean): Intent {
  return {
    kind: post.kind,
    eventId,
    title: `${allowed ? 'Add' : 'Remove'} ${post.team}`,
    success: `They can ${allowed ? 'now' : 'no longer'} ${post.power}.`,
    calls: () => [turnoutCall(post.call, [eventId, account, allowed])],
  }
}

function Member({ post, eventId, account }: { post: Post; eventId: Hex; account: Hex }): ReactNode {
  const { busy } = useTransaction({ kind: post.kind, eventId })
  return (
    <li className="flex flex-wrap items-center justify-between gap-3 py-2">
      <AccountName address={account} />
      <Button
        size="sm"
        aria-label={`Remove ${useAccountName(account)}`}
        aria-disabled={busy}
        onClick={() => busy || transact(appointment(post, eventId, account, false))}
      >
        Remove
      </Button>
    </li>
  )
}

interface TeamDialogProps extends EventDialogProps {
  post: Post
  members: Hex[] | undefined
  link: string
  hasKey: boolean
  /** Stands between the explanation and the list. */
  children?: ReactNode
}

function TeamDialog(props: TeamDialogProps): ReactNode {
  const { event, onClose, post, members, link, hasKey, children } = props
  const indexIsDown = useSource() === 'chain'
  const [text, setText] = useState('')
  const typed = useAddressInput(text)
  const reading = typed.address === event.host ? { error: 'As the host you already can.' } : typed
  // From the contract, so that someone can be removed while the index is down.
  const isMember = useAppointments(event.id, reading.address).data?.[post.held]
  return (
    <ActionDialog
      event={event}
      onClose={onClose}
      onMined={() => setText('')}
      title={post.title}
      kind={post.kind}
      confirmLabel={`${isMember ? 'Remove from' : 'Add to'} ${post.team}`}
      danger={isMember}
      intent={reading.address && appointment(post, event.id, reading.address, !isMember)}
    >
      <p className="text-muted">{post.about}</p>
      {children}
      {(!!members?.length || indexIsDown) && (
        <div>
          <ul
            aria-label={post.title}
            className="mb-3 divide-y divide-line border-line border-y empty:hidden"
          >
            {members?.map((account) => (
              <Member key={account} post={post} eventId={event.id} account={account} />
            ))}
          </ul>
          <CopyButton size="sm" text={link}>
            {post.copy}
          </CopyButton>
          {event.form && (
            <p className="mt-2 text-muted text-sm">
              {hasKey
                ? `It holds the key to ${post.opens}, so send it privately. Removing someone does not take the key back.`
                : `This device lacks the key, so the link will not open ${post.opens}.`}
            </p>
          )}
        </div>
      )}
      {indexIsDown && (
        <Notice tone="warn">
          The list of {post === STAFF ? 'staff' : post.team} is out until the event index is back.
          To remove someone, enter their address.
        </Notice>
      )}
      <AddressField
        label="Their address"
        value={text}
        onChange={setText}
        reading={reading}
        hint={isMember && `They are ${post === STAFF ? post.team : 'a co-host'} already.`}
      />
    </ActionDialog>
  )
}

export function StaffDialog(props: EventDialogProps): ReactNode {
  const { id } = props.event
  const key = use(GuestNotesContext).keys?.nameSeeds[0]
  const link = linkTo(id, '/door', key && { kind: 'door', key })
  const doors = useDoorLinks(id).map(({ address }) => address)
  const members = useStaff(id)?.filter((account) => !doors.includes(account))
  return (
    <TeamDialog {...props} post={STAFF} members={members} link={link} hasKey={!!key}>
      <DoorLinks event={props.event} />
    </TeamDialog>
  )
}

export function CoHostsDialog(props: EventDialogProps): ReactNode {
  const { id } = props.event
  const key = use(GuestNotesContext).keys?.hostKey
  const result = useEvent(id)
  const members = result.state === 'found' ? result.indexed?.coHosts.map(({ id }) => id) : undefined
  const link = linkTo(id, '/manage', key && { kind: 'host', key })
  return <TeamDialog {...props} post={CO_HOSTS} members={members} link={link} hasKey={!!key} />
}
