import {
  Ban,
  CalendarX,
  Check,
  Hourglass,
  LoaderCircle,
  type LucideIcon,
  Repeat2,
  ScanLine,
  ShieldQuestion,
  ShieldX,
  Undo2,
} from 'lucide-react'
import type { Result } from './use-desk.ts'

export interface ResultLook {
  title: string
  detail: string
  icon: LucideIcon
  /** Never the only sign: each result has its own words. */
  signal: 'go' | 'wait' | 'stop' | 'plain'
}

export const looks: Record<Result['kind'], ResultLook> = {
  checking: { title: 'Checking…', detail: '', icon: LoaderCircle, signal: 'plain' },
  welcome: { title: 'Welcome', detail: '', icon: Check, signal: 'go' },
  undone: { title: 'Undone', detail: 'No longer checked in.', icon: Undo2, signal: 'plain' },
  'handed-over': { title: 'Handed over', detail: '', icon: Check, signal: 'go' },
  'bad-handover': { title: 'Check-ins not taken', detail: '', icon: ShieldX, signal: 'stop' },
  'already-in': {
    title: 'Already in',
    detail: 'Checked in earlier, on another device or page.',
    icon: Repeat2,
    signal: 'wait',
  },
  waitlisted: {
    title: 'On the waitlist',
    detail: 'They have no seat, so they cannot be checked in. They lose no deposit.',
    icon: Hourglass,
    signal: 'wait',
  },
  unverified: {
    title: 'Cannot verify',
    detail:
      'They are on the list, but this ticket needs a network to check. Ask to see the address in their wallet.',
    icon: ShieldQuestion,
    signal: 'wait',
  },
  'no-list': {
    title: 'Cannot check the list',
    detail: 'There is no network, and this device has no copy of the list.',
    icon: ShieldQuestion,
    signal: 'wait',
  },
  'not-listed': {
    title: 'Not on the list',
    detail: 'This address has no seat at the event.',
    icon: Ban,
    signal: 'stop',
  },
  'wrong-event': {
    title: 'Wrong event',
    detail: 'This ticket is for another event.',
    icon: CalendarX,
    signal: 'stop',
  },
  forged: {
    title: 'Invalid ticket',
    detail: 'The guest it names did not sign it, or has changed their wallet’s keys since.',
    icon: ShieldX,
    signal: 'stop',
  },
  'not-a-ticket': {
    title: 'Not a ticket',
    detail: 'That code is something else. Tickets are on the event’s page.',
    icon: ScanLine,
    signal: 'plain',
  },
  damaged: {
    title: 'Unreadable',
    detail: 'No whole ticket could be read. Try again, or search the list.',
    icon: ScanLine,
    signal: 'plain',
  },
  'other-version': {
    title: 'Unreadable',
    detail: 'This ticket is from a newer Turnout. Reload with a network, or search the list.',
    icon: ScanLine,
    signal: 'plain',
  },
}
