import { checkSignature, isSignedByKey } from '@/chain/ticket-signature.ts'
import type { DoorListState } from '@/data/guests/use-door-list.ts'
import type { Hex } from '@/domain/hex.ts'
import { readScan, type Scan } from '@/domain/scan.ts'
import { formatTicket, type Ticket } from '@/domain/ticket.ts'
import { judgeGuest, judgeScan, type Verdict } from './judge.ts'
import type { HandoverVerdict } from './take-handover.ts'

const MOST_TO_ASK = 4
const PATIENCE_MS = 3000

export interface CodeVerdict extends Omit<Verdict, 'kind'> {
  kind: Verdict['kind'] | HandoverVerdict['kind']
  /** Stands in for what the kind usually says. */
  detail?: string
  /** The code was a wallet's address, which anyone can show. */
  unsigned?: boolean
}

/** Of the tickets that a scan could be under different layouts, the one that its guest signed. */
async function pickTicket(tickets: Ticket[], { list }: DoorListState): Promise<Ticket> {
  const listed = tickets.filter(({ guest }) => list?.guests.has(guest))
  const likely = listed.length > 0 ? listed : tickets
  const first = likely[0] as Ticket
  if (likely.length === 1) return first
  for (const ticket of likely) if (await isSignedByKey(ticket)) return ticket
  const asked = likely.slice(0, MOST_TO_ASK).map((one) => checkSignature(one, PATIENCE_MS))
  return likely[(await Promise.all(asked)).indexOf('valid')] ?? first
}

async function lookUp(name: string): Promise<Hex | null> {
  return (await import('@/chain/read-ens.ts')).readEnsAddress(name)
}

/** Judges any code: a ticket under any layout, or a wallet's address. Undefined is a photo with none. */
export async function judgeCode(
  eventId: Hex,
  scan: Scan | undefined,
  source: DoorListState,
): Promise<CodeVerdict> {
  const reading = scan ? readScan(scan, eventId) : ({ kind: 'damaged' } as const)
  if (reading.kind === 'ticket') {
    return judgeScan(eventId, formatTicket(await pickTicket(reading.tickets, source)), source)
  }
  if (reading.kind !== 'account') return reading
  const { address, name = '' } = reading.account
  const guest = address ?? (await lookUp(name).catch(() => null))
  if (!guest) return { kind: 'not-a-ticket' }
  return { ...(await judgeGuest(eventId, guest, source)), unsigned: true }
}
