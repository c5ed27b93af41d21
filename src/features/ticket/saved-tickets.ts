import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { deviceStorage } from '@/domain/storage.ts'

/** What is printed on a ticket. */
export type TicketEvent = Pick<
  TurnoutEvent,
  'id' | 'name' | 'location' | 'timeZone' | 'start' | 'end'
>

/** Kept in browser storage as it stands: a change of shape needs a new storage version. */
export interface SavedTicket {
  event: TicketEvent
  guest: Hex
  /** The text of the QR code. */
  code: string
}

const stored = deviceStorage<SavedTicket>('ticket', 1)

export function savedCode(eventId: Hex, guest: Hex): string | undefined {
  return stored.get(`${eventId}:${guest}`)?.code
}

export function savedTickets(): SavedTicket[] {
  return stored.all()
}

/** Returns false if the browser refused to keep it. */
export function saveTicket({ event, guest, code }: SavedTicket): boolean {
  const { id, name, location, timeZone, start, end } = event
  const printed = { id, name, location, timeZone, start, end }
  return stored.set(`${id}:${guest}`, { event: printed, guest, code })
}
