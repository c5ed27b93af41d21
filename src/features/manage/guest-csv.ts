import type { RosterGuest } from '@/data/guests/guest-rows.ts'
import type { GuestNotes } from '@/data/notes/use-guest-notes.ts'
import { toCsv } from '@/domain/csv.ts'
import { type TurnoutEvent, titleOf } from '@/domain/event.ts'
import { formatUnits, type Token } from '@/domain/money.ts'
import { parseQuestions } from '@/domain/questions.ts'
import { owedTo } from '@/domain/standing.ts'
import { depositLabel, statusLabel } from './fate.ts'

/** docs/hosting.md describes the columns. Hosts build sheets on them, so add new ones at the end. */
const HEADER = [
  'Address',
  'Status',
  'Waitlist position',
  'Since (UTC)',
  'Deposit',
  'Currency',
  'Deposit status',
  'Still owed',
  'Event',
]

export function guestCsv(
  event: TurnoutEvent,
  token: Token,
  roster: readonly RosterGuest[],
  now: number,
  { names, answers }: Pick<GuestNotes, 'names' | 'answers'> = {},
): string {
  const questions = answers ? parseQuestions(event.form?.questions) : []
  const added = event.form ? ['Name', ...questions.map(({ label }) => `Q: ${label}`)] : []
  let position = 0
  const rows = roster.map((guest) => [
    guest.account,
    statusLabel(event, guest),
    guest.status === 'waiting' ? String(++position) : '',
    guest.since ? new Date(guest.since * 1000).toISOString().replace('.000', '') : '',
    formatUnits(event.deposit, token.decimals),
    token.verified ? token.symbol : `${token.symbol} (unverified, ${token.address})`,
    depositLabel(event, guest, now),
    formatUnits(owedTo(event, guest, now), token.decimals),
    titleOf(event),
    ...(event.form ? [(names ? names.get(guest.account) : guest.publicName) ?? ''] : []),
    ...questions.map(({ id }) => answers?.get(guest.account)?.[id] ?? ''),
  ])
  return toCsv([[...HEADER, ...added], ...rows])
}
