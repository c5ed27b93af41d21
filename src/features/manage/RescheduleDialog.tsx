import { type ReactNode, useState } from 'react'
import { turnoutCall } from '@/chain/contract.ts'
import { ActionDialog, type EventDialogProps } from '@/components/ActionDialog.tsx'
import { MoveWarning } from '@/components/MoveWarning.tsx'
import { CutoffFields, TimesFields } from '@/components/ScheduleFields.tsx'
import { useMoment } from '@/data/moment.ts'
import {
  readSchedule,
  scheduleArgument,
  type TypedSchedule,
  typedSchedule,
} from '@/domain/schedule.ts'
import { zoneCity, zoneOf } from '@/domain/time-zone.ts'

export function RescheduleDialog({ event, onClose }: EventDialogProps): ReactNode {
  const zone = zoneOf(event)
  const [typed, setTyped] = useState(() => typedSchedule(event, zone))
  const reading = readSchedule(typed, zone, useMoment().now, event.start)
  const schedule = Object.keys(reading.errors).length === 0 ? reading.schedule : undefined
  const onChange = (change: Partial<TypedSchedule>): void => setTyped({ ...typed, ...change })
  const fields = { typed, zone, reading, onChange }
  return (
    <ActionDialog
      event={event}
      onClose={onClose}
      title="Reschedule"
      kind="reschedule"
      confirmLabel="Save new times"
      intent={
        schedule && {
          title: 'Reschedule the event',
          success: 'The new times are set.',
          calls: () => [turnoutCall('reschedule', [event.id, scheduleArgument(schedule)])],
        }
      }
    >
      <p className="text-muted">All times are {zoneCity(zone)} time.</p>
      <TimesFields {...fields} />
      <CutoffFields {...fields} />
      <MoveWarning event={event} change="time" schedule={schedule} />
    </ActionDialog>
  )
}
