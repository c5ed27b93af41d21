import { readAppointments } from '@/chain/read-guest.ts'
import { findCheckIn, saveCheckIns } from '@/data/guests/check-in-queue.ts'
import type { DoorList } from '@/domain/door-list.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { openHandover } from '@/domain/handover.ts'
import { plural } from '@/domain/plural.ts'
import { within } from '@/domain/within.ts'
import { newCheckIn } from './new-check-in.ts'

export interface HandoverVerdict {
  kind: 'handed-over' | 'bad-handover'
  detail: string
}

const PATIENCE_MS = 3000

/** Queues another door's check-ins, if one of the event's doors signed them. */
export async function takeHandover(
  event: TurnoutEvent,
  text: string,
  list: DoorList | undefined,
): Promise<HandoverVerdict> {
  const handover = await openHandover(event.id, text)
  if (!handover)
    return { kind: 'bad-handover', detail: 'The code or link is damaged. Ask for it again.' }
  const { door, guests, time } = handover
  const live = navigator.onLine
    ? await within(PATIENCE_MS, readAppointments(event.id, door))
    : undefined
  if (!(live?.isStaff ?? list?.staff.has(door))) {
    const detail = live
      ? 'They are not from one of this event’s doors, or that door has been revoked.'
      : 'This device does not know that door. Try again with a network.'
    return { kind: 'bad-handover', detail }
  }
  const fresh = [...new Set(guests)].filter(
    (guest) =>
      !findCheckIn({ eventId: event.id, guest }) && list?.guests.get(guest) !== 'checked-in',
  )
  saveCheckIns(fresh.map((guest) => newCheckIn(event, guest, time)))
  const detail =
    fresh.length > 0
      ? `${plural(fresh.length, 'check-in')} added to this device’s queue.`
      : 'This device had all of them already.'
  return { kind: 'handed-over', detail }
}
