import { Link } from '@tanstack/react-router'
import {
  Armchair,
  CalendarClock,
  CalendarX,
  ChevronRight,
  CopyPlus,
  KeyRound,
  type LucideIcon,
  Megaphone,
  PencilLine,
  QrCode,
  UsersRound,
} from 'lucide-react'
import type { ReactNode } from 'react'
import { useWallet } from '@/chain/wallet/state.ts'
import { canMove } from '@/components/MoveWarning.tsx'
import { useStaff } from '@/data/guests/use-role.ts'
import { useMoment } from '@/data/moment.ts'
import { useContractVersion } from '@/data/use-contract-version.ts'
import { isClosed, phaseOf, type TurnoutEvent } from '@/domain/event.ts'
import { plural } from '@/domain/plural.ts'
import { Panel } from '@/ui/Panel.tsx'

export type Setting =
  'reschedule' | 'capacity' | 'staff' | 'co-hosts' | 'invitation' | 'announce' | 'cancel'

const ROW = 'flex w-full items-center gap-3 rounded-xl p-2 text-left hover:bg-sunken'

function Row(props: { icon: LucideIcon; title: string; text: string }): ReactNode {
  return (
    <>
      <props.icon className="size-5 shrink-0 text-muted" />
      <span className="min-w-0 flex-1">
        <span className="block font-medium text-[0.9375rem]">{props.title}</span>{' '}
        <span className="block text-muted text-sm">{props.text}</span>
      </span>
      <ChevronRight className="size-4 shrink-0 text-muted" />
    </>
  )
}

interface SettingsPanelProps {
  event: TurnoutEvent
  coHosts: number | undefined
  onOpen: (setting: Setting) => void
}

/** All that the host can change, and only while the contract allows it. */
export function SettingsPanel({ event, coHosts, onOpen }: SettingsPanelProps): ReactNode {
  const { id } = event
  const { now } = useMoment()
  const isOpen = !isClosed(phaseOf(event, now))
  const staff = useStaff(id)?.length
  const isSecond = useContractVersion() === 2
  const isOwn = useWallet((wallet) => wallet.address === event.host)
  const opener = (setting: Setting, icon: LucideIcon, title: string, text: string): ReactNode => (
    <button type="button" aria-haspopup="dialog" className={ROW} onClick={() => onOpen(setting)}>
      <Row icon={icon} title={title} text={text} />
    </button>
  )
  return (
    <Panel title="Settings">
      <div className="-m-2 grid grid-cols-1">
        {isSecond && opener('announce', Megaphone, 'Announce', 'Post news on the event page')}
        {isOpen &&
          event.access === 'INVITATION' &&
          opener('invitation', QrCode, 'Invitation link', 'Share it or replace it')}
        <Link to="/events/$id/edit" params={{ id }} className={ROW}>
          <Row
            icon={PencilLine}
            title="Edit details"
            text={`Name, description, place, ${event.form ? 'questions' : 'cover'}`}
          />
        </Link>
        {canMove(event, now) &&
          opener('reschedule', CalendarClock, 'Reschedule', 'Change the date or the times')}
        {isOpen && opener('capacity', Armchair, 'Capacity', plural(event.capacity, 'seat'))}
        {isOpen &&
          opener(
            'staff',
            KeyRound,
            'Door staff',
            staff ? plural(staff, 'person', 'people') : 'Make any phone a door',
          )}
        {isSecond &&
          isOwn &&
          opener(
            'co-hosts',
            UsersRound,
            'Co-hosts',
            coHosts ? plural(coHosts, 'person', 'people') : 'Let others run the event with you',
          )}
        <Link to="/new" search={{ from: id }} className={ROW}>
          <Row icon={CopyPlus} title="Duplicate" text="Start a new event from this one" />
        </Link>
        {isOpen &&
          opener(
            'cancel',
            CalendarX,
            'Cancel event',
            event.deposit > 0n ? 'Every deposit goes back' : 'Call it off',
          )}
      </div>
    </Panel>
  )
}
