import { decodeLogs } from '@/chain/contract.ts'
import { searchEventLogs } from '@/chain/read-logs.ts'
import type { ListChange } from '@/domain/door-list.ts'
import { type Hex, lowerHex } from '@/domain/hex.ts'
import type { RawLog } from '@/domain/log-reader.ts'
import type { turnoutAbi } from '@/generated/abi.ts'
import { type ActivityKind, DoorChangesDocument } from '@/generated/graphql.ts'
import { readList } from '@/graph/paging.ts'

type Effects<Name extends string> = Partial<
  Record<Name, NonNullable<ListChange['effect']>['becomes']>
>

const activityEffects: Effects<ActivityKind> = {
  RSVP: 'seated',
  PROMOTE: 'seated',
  WAITLIST_JOIN: 'waiting',
  CHECK_IN: 'checked-in',
  RSVP_CANCEL: 'none',
  WAITLIST_LEAVE: 'none',
  RELEASE: 'none',
  STAFF_ADD: 'staff',
  STAFF_REMOVE: 'former-staff',
  CO_HOST_ADD: 'co-host',
  CO_HOST_REMOVE: 'former-co-host',
}

const logEffects: Effects<Extract<(typeof turnoutAbi)[number], { type: 'event' }>['name']> = {
  RSVPed: 'seated',
  Promoted: 'seated',
  Waitlisted: 'waiting',
  CheckedIn: 'checked-in',
  RSVPCancelled: 'none',
  WaitlistLeft: 'none',
  Released: 'none',
}

/** An `Activity.sequence` is the block number times this, plus the log's index. */
export const LOGS_PER_BLOCK = 2n ** 32n

/** The event's changes from `first` on, and the block that the index has reached. */
export async function changesFromIndex(
  eventId: Hex,
  first?: ListChange,
): Promise<{ changes: ListChange[]; block: number }> {
  const from = first ? BigInt(first.block) * LOGS_PER_BLOCK + BigInt(first.logIndex) : 0n
  const { rows, block } = await readList({
    query: DoorChangesDocument,
    where: { event: eventId, sequence_gte: String(from) },
    orderBy: 'sequence',
  })
  const changes = rows.map(({ sequence, kind, transactionHash, account }) => {
    const becomes = activityEffects[kind]
    return {
      block: Number(BigInt(sequence) / LOGS_PER_BLOCK),
      logIndex: Number(BigInt(sequence) % LOGS_PER_BLOCK),
      transactionHash,
      effect: becomes && { account: account.id, becomes },
    }
  })
  return { changes, block }
}

function toChanges(logs: RawLog[]): ListChange[] {
  return decodeLogs(logs).map((log) => {
    const { eventName, args, transactionHash } = log
    const place = {
      block: Number(log.blockNumber),
      logIndex: Number(log.logIndex),
      transactionHash,
    }
    if (eventName === 'DoorStaffSet') {
      const becomes = args.allowed ? 'staff' : 'former-staff'
      return { ...place, effect: { account: lowerHex(args.staff), becomes } }
    }
    if (eventName === 'CoHostSet') {
      const becomes = args.allowed ? 'co-host' : 'former-co-host'
      return { ...place, effect: { account: lowerHex(args.account), becomes } }
    }
    const becomes = logEffects[eventName]
    if (!becomes || !('guest' in args)) return place
    return { ...place, effect: { account: lowerHex(args.guest), becomes } }
  })
}

/** The event's changes from a block to the head, which it names. Rejects unless it has them all. */
export async function changesFromLogs(
  eventId: Hex,
  from: number,
): Promise<{ changes: ListChange[]; block: number }> {
  const { logs, upTo } = await searchEventLogs(eventId, from)
  if (upTo === undefined) throw new Error('The RPC node does not search that far back.')
  return { changes: toChanges(logs), block: upTo }
}
