import { getRouteApi } from '@tanstack/react-router'
import { type ComponentType, type ReactNode, useState } from 'react'
import HostTurnout from '@/components/charts/HostTurnout.tsx'
import { RsvpChart } from '@/components/charts/RsvpChart.tsx'
import { EventGate } from '@/components/EventGate.tsx'
import { NamesNotice } from '@/components/NamesNotice.tsx'
import { usePageTitle } from '@/components/use-page-title.ts'
import type { FoundEvent } from '@/data/event/use-event.ts'
import { usePresentRole, useRole } from '@/data/guests/use-role.ts'
import { useMoment } from '@/data/moment.ts'
import { GuestNotesContext, useGuestNotes } from '@/data/notes/use-guest-notes.ts'
import { isClosed, phaseOf, type TurnoutEvent, titleOf } from '@/domain/event.ts'
import { Button } from '@/ui/Button.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { AnnounceDialog } from './AnnounceDialog.tsx'
import { AnswerTotals } from './AnswerTotals.tsx'
import { CancelDialog, StartOverDialog } from './CancelDialog.tsx'
import { CapacityDialog } from './CapacityDialog.tsx'
import { GuestsPanel, type GuestsPanelProps } from './GuestsPanel.tsx'
import { InvitationDialog } from './InvitationDialog.tsx'
import { KeysDueNotice, SaveKeyNotice } from './KeyNotices.tsx'
import { ManageHeading, RoleNotice } from './ManageHeading.tsx'
import { NewKeyDialog } from './NewKeyDialog.tsx'
import { NextStep } from './NextStep.tsx'
import { PayoutsPanel } from './PayoutsPanel.tsx'
import { RequestsPanel } from './RequestsPanel.tsx'
import { RescheduleDialog } from './RescheduleDialog.tsx'
import { SettingsPanel } from './SettingsPanel.tsx'
import { SettleDialog } from './SettleDialog.tsx'
import { CoHostsDialog, StaffDialog } from './TeamDialog.tsx'
import { Totals } from './Totals.tsx'

const DIALOGS = {
  reschedule: RescheduleDialog,
  capacity: CapacityDialog,
  staff: StaffDialog,
  'co-hosts': CoHostsDialog,
  invitation: InvitationDialog,
  announce: AnnounceDialog,
  'new-key': NewKeyDialog,
  cancel: CancelDialog,
  settle: SettleDialog,
  'start-over': StartOverDialog,
}

const AFTER_CLOSING: (keyof typeof DIALOGS)[] = ['announce', 'co-hosts']

const route = getRouteApi('/events/$id/manage')

const STACK = 'grid min-w-0 grid-cols-1 content-start gap-4'
/** On a phone the two columns merge, and the charts go last. */
const COLUMN = `${STACK} max-lg:contents`
const COLUMNS = 'grid grid-cols-1 gap-4 lg:grid-cols-[minmax(0,1fr)_min(22rem,40%)]'

const skeleton = (
  <>
    <div className="mt-11 mb-2 flex items-center gap-4">
      <Skeleton className="size-16 rounded-xl sm:size-20" />
      <Skeleton className="h-12 w-52 sm:w-80" />
    </div>
    <Skeleton className="h-36 rounded-2xl sm:h-20" />
    <div className={COLUMNS}>
      <Skeleton className="h-[32rem] rounded-2xl" />
      <Skeleton className="h-[28rem] rounded-2xl" />
    </div>
  </>
)

interface Parts extends Pick<GuestsPanelProps, 'ListCheckIn'> {
  /** Reads a hand scanner, so that it presses nothing here. */
  StrayScans: ComponentType<{ event: TurnoutEvent }>
}

function Manage({ event, indexed, ListCheckIn, StrayScans }: FoundEvent & Parts): ReactNode {
  usePageTitle(`Manage ${titleOf(event)}`)
  const phase = phaseOf(event, useMoment().now)
  const role = useRole(event)
  // Whoever may read the list now may read it as it was.
  const reader = usePresentRole(event)
  const notes = useGuestNotes(event, reader)
  const [pressed, setDialog] = useState<keyof typeof DIALOGS>()
  const linked = route.useSearch().open
  const navigate = route.useNavigate()
  const dialog = linked ?? pressed
  function close(): void {
    setDialog(undefined)
    if (linked) void navigate({ search: {}, replace: true, resetScroll: false })
  }
  const isOpen = !isClosed(phase)
  const OpenDialog =
    dialog && role === 'host' && (isOpen || AFTER_CLOSING.includes(dialog)) && DIALOGS[dialog]
  const newKey = role === 'host' && isOpen && (
    <Button variant="ghost" size="sm" aria-haspopup="dialog" onClick={() => setDialog('new-key')}>
      Lost the key?
    </Button>
  )
  return (
    <GuestNotesContext value={notes}>
      <ManageHeading event={event} />
      <RoleNotice event={event} role={role} />
      <NamesNotice event={event} lastResort={newKey} />
      <SaveKeyNotice event={event} />
      {role === 'host' && isOpen && <KeysDueNotice event={event} />}
      <Totals event={event} />
      <div className={COLUMNS}>
        <div className={COLUMN}>
          {isOpen ? (
            <NextStep event={event} role={role} onOpen={setDialog} />
          ) : (
            <PayoutsPanel
              event={event}
              lapseUnrecorded={phase === 'lapsed' && indexed?.status === 'OPEN'}
            />
          )}
          {isOpen && reader === 'host' && event.access === 'APPROVAL' && event.waiting > 0 && (
            <RequestsPanel event={event} />
          )}
          {/* A guest's public name is a stranger's text too. */}
          {(!event.isUnlisted || reader === 'host' || reader === 'staff') && (
            <GuestsPanel event={event} role={role} ListCheckIn={ListCheckIn} />
          )}
          <div className="order-last">
            <RsvpChart event={event} />
          </div>
        </div>
        <div className={COLUMN}>
          {role === 'host' && (
            <SettingsPanel event={event} coHosts={indexed?.coHosts.length} onOpen={setDialog} />
          )}
          <AnswerTotals event={event} />
          <div className="order-last empty:hidden">
            <HostTurnout host={event.host} />
          </div>
        </div>
      </div>
      {OpenDialog && <OpenDialog event={event} onClose={close} />}
      <StrayScans event={event} />
    </GuestNotesContext>
  )
}

export function ManagePage({ id, ...parts }: Parts & { id: string }): ReactNode {
  return (
    <div className={`page-column ${STACK}`}>
      <EventGate id={id} skeleton={skeleton}>
        {(found) => <Manage {...found} {...parts} />}
      </EventGate>
    </div>
  )
}
