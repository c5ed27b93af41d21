import { Link, useNavigate } from '@tanstack/react-router'
import { KeyRound } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { together, turnoutCall } from '@/chain/contract.ts'
import { isMined } from '@/chain/transactions/record.ts'
import { requireWallet, useWallet } from '@/chain/wallet/state.ts'
import { AccountName } from '@/components/AccountName.tsx'
import { BackLink } from '@/components/BackLink.tsx'
import { EventGate } from '@/components/EventGate.tsx'
import { canMove, MoveWarning } from '@/components/MoveWarning.tsx'
import { PrivatePlaceField } from '@/components/PrivatePlaceField.tsx'
import type { FoundEvent } from '@/data/event/use-event.ts'
import { usePresentRole } from '@/data/guests/use-role.ts'
import { useMoment } from '@/data/moment.ts'
import { transact } from '@/data/transactions/transact.ts'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import { useDraft } from '@/data/use-draft.ts'
import {
  detailsOf,
  type EventDetails,
  isClosed,
  phaseOf,
  type TurnoutEvent,
  titleOf,
} from '@/domain/event.ts'
import { currentZone, zoneOf } from '@/domain/time-zone.ts'
import { Button } from '@/ui/Button.tsx'
import { EmptyState } from '@/ui/EmptyState.tsx'
import type { FormText } from './creation-call.ts'
import { AboutFields, LinkFields, LocationField } from './DetailsFields.tsx'
import { readDetails } from './details.ts'
import { EditorLayout, EditorSkeleton, FieldGroup, NotInThePast } from './EditorLayout.tsx'
import { NoDetails } from './NoDetails.tsx'
import { QuestionFields } from './QuestionFields.tsx'
import { useFormEdit } from './use-form-edit.ts'
import { ZoneField } from './ZoneField.tsx'

function EditForm({ event }: { event: TurnoutEvent }): ReactNode {
  const { id } = event
  const { now } = useMoment()
  const movable = canMove(event, now)
  const isOpen = !isClosed(phaseOf(event, now))
  // Only the fields that were typed in, so that an old draft does not undo a newer edit.
  const store = useDraft<EventDetails & FormText>(`edit:${id}`)
  const typed = {
    ...detailsOf(event),
    ...store.saved,
    ...(!movable && { location: event.location }),
  }
  const onChange = (change: Partial<EventDetails & FormText>): void =>
    store.save({ ...store.saved, ...change })
  const { busy } = useTransaction({ kind: 'edit', eventId: id })

  const edit = useFormEdit(event, store.saved ?? {}, movable)
  const reading = readDetails({ ...typed, timeZone: zoneOf(typed) })
  const moves = reading.details.location !== event.location.trim()
  // To the contract even a trimmed space is a new place.
  const details = moves ? reading.details : { ...reading.details, location: event.location }

  const [done, setDone] = useState(false)
  const navigate = useNavigate()
  useEffect(() => {
    if (done) void navigate({ to: '/events/$id/manage', params: { id } })
  }, [done, navigate, id])

  async function save(): Promise<void> {
    if (busy) return
    // A zone's newer name is no change worth a fee.
    const timeZone = currentZone(event.timeZone) ?? event.timeZone
    const isEdited = JSON.stringify(details) !== JSON.stringify(detailsOf({ ...event, timeZone }))
    const form = isOpen ? edit.changedForm() : undefined
    const calls = [
      ...(isEdited ? [turnoutCall('editDetails', [id, details])] : []),
      ...(form ? [turnoutCall('setForm', [id, form])] : []),
    ]
    if (calls.length > 0) {
      const record = await transact({
        kind: 'edit',
        eventId: id,
        title: `Edit ${titleOf(details)}`,
        success: 'Your changes are live.',
        calls: () => [together(calls)],
      })
      if (!isMined(record)) return
    }
    store.discard()
    setDone(true)
  }

  const fields = { typed, errors: reading.errors, onChange }
  return (
    <EditorLayout
      title="Edit details"
      back={
        <BackLink to="/events/$id/manage" id={id}>
          Manage
        </BackLink>
      }
      draft={store}
      preview={{ ...event, ...details }}
      onSubmit={Object.keys(reading.errors).length === 0 && edit.isValid ? save : undefined}
      submitLabel="Save changes"
      busy={busy}
      smallPrint="Earlier versions stay public in the event’s history."
    >
      <FieldGroup title="About">
        <AboutFields {...fields} />
      </FieldGroup>
      <FieldGroup title="Where">
        <LocationField
          {...fields}
          readOnly={!movable}
          hint={movable ? undefined : 'The event is over, so its place can no longer change.'}
        />
        {event.access &&
          movable &&
          (edit.place === undefined ? (
            <p className="text-muted text-sm">
              To change the private place, first unlock the guests’ names on the manage page.
            </p>
          ) : (
            <PrivatePlaceField
              access={event.access}
              value={edit.place}
              error={edit.placeError}
              onChange={(place) => onChange({ place })}
            />
          ))}
        {(moves || edit.moves) && <MoveWarning event={event} change="place" />}
        <ZoneField
          value={details.timeZone}
          onChange={(timeZone) => onChange({ timeZone })}
          hint="This changes how the times are written, not when the event is."
        />
        {movable && (
          <p className="text-muted text-sm">
            The date and the capacity are changed on the{' '}
            <Link to="/events/$id/manage" params={{ id }} className="link">
              manage page
            </Link>
            .
          </p>
        )}
      </FieldGroup>
      {event.form && isOpen && (
        <FieldGroup title="Questions">
          <QuestionFields reading={edit.asked} onChange={onChange} />
        </FieldGroup>
      )}
      <FieldGroup title="Finishing touches">
        <LinkFields {...fields} />
      </FieldGroup>
    </EditorLayout>
  )
}

function Guarded({ event, hasDetails }: FoundEvent): ReactNode {
  const address = useWallet((wallet) => wallet.address)
  const role = usePresentRole(event)
  if (role === 'host') return hasDetails ? <EditForm event={event} /> : <NoDetails event={event} />
  if (!role) return <EditorSkeleton />
  const connect = (
    <Button variant="primary" onClick={requireWallet}>
      Connect as the host
    </Button>
  )
  return (
    <EmptyState
      icon={KeyRound}
      as="h1"
      title="Only the host can edit this event"
      action={!address && connect}
    >
      Its host is <AccountName address={event.host} avatarSize={18} />
    </EmptyState>
  )
}

export function EditPage({ id }: { id: string }): ReactNode {
  if (useMoment().isPast) return <NotInThePast />
  return (
    <EventGate id={id} skeleton={<EditorSkeleton />}>
      {(found) => <Guarded {...found} />}
    </EventGate>
  )
}
