import { type ReactNode, useState } from 'react'
import { together, turnoutCall } from '@/chain/contract.ts'
import type { Call } from '@/chain/transactions/record.ts'
import { ActionDialog, type EventDialogProps } from '@/components/ActionDialog.tsx'
import { canMove, MoveWarning } from '@/components/MoveWarning.tsx'
import { PrivatePlaceField, placeProblem } from '@/components/PrivatePlaceField.tsx'
import { scopeOf } from '@/data/event/scope.ts'
import { hostAccountKey } from '@/data/keys/account-key.ts'
import { useMoment } from '@/data/moment.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { makeForm } from '@/domain/sealed/form.ts'
import { hostKeyOf } from '@/domain/sealed/keys.ts'
import { newInvitationCall } from './new-invitation.ts'

/** `place` is undefined to leave the sealed one as it is. */
async function newKeyCall(event: TurnoutEvent, place: string | undefined): Promise<Call> {
  const { id, host, form: old } = event
  const hostKey = hostKeyOf(await hostAccountKey(host), id)
  const form = await makeForm(scopeOf(id), host, hostKey, {
    questions: old?.questions ?? '',
    place: place ?? '',
  })
  if (old && place === undefined) form.place = old.place
  const invitation = event.access === 'INVITATION' ? [await newInvitationCall(id, hostKey)] : []
  return together([turnoutCall('setForm', [id, form]), ...invitation])
}

/** For a host who has lost the key, so that those who join from now on can be read. */
export function NewKeyDialog({ event, onClose }: EventDialogProps): ReactNode {
  const [place, setPlace] = useState('')
  const asksPlace = canMove(event, useMoment().now) && event.form?.place !== '0x'
  const error = asksPlace
    ? place.trim()
      ? placeProblem(place)
      : 'Enter the private place again.'
    : undefined
  const intent = {
    title: 'Start again with a new key',
    success: 'New names and answers will open on this device.',
    calls: async () => [await newKeyCall(event, asksPlace ? place.trim() : undefined)],
  }
  return (
    <ActionDialog
      event={event}
      onClose={onClose}
      title="Start again with a new key?"
      kind="edit"
      danger
      confirmLabel="Use a new key"
      keepLabel="Keep looking for the old one"
      intent={error ? undefined : intent}
    >
      <p>
        First try the device that made the event, a saved key, or a co-host’s link. Any of them
        brings every name back.
      </p>
      <p className="text-muted">
        With a new key, those who have joined keep their seats but show as “No name” until they save
        theirs again. Co-hosts and door staff need new links
        {event.access === 'INVITATION' && ', and so do invited guests'}.
      </p>
      {asksPlace && (
        <>
          <PrivatePlaceField
            access={event.access}
            value={place}
            error={error}
            onChange={setPlace}
          />
          <MoveWarning event={event} change="place" />
        </>
      )}
    </ActionDialog>
  )
}
