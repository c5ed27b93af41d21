import { parseEventLogs, type RpcLog } from 'viem'
import { readEventLogs } from '@/chain/read-logs.ts'
import type { ChangeReader, ListChange } from '@/domain/door-list.ts'
import { type Hex, lowerHex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { turnoutAbi } from '@/generated/abi.ts'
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
const LOGS_PER_BLOCK = 2n ** 32n

export function changesFromSubgraph(eventId: Hex): ChangeReader {
  return async (first) => {
    const from = first ? BigInt(first.block) * LOGS_PER_BLOCK + BigInt(first.logIndex) : 0n
    const { rows } = await readList({
      query: DoorChangesDocument,
      where: { event: eventId, sequence_gte: String(from) },
      orderBy: 'sequence',
    })
    return rows.map(({ sequence, kind, transactionHash, account }) => {
      const becomes = activityEffects[kind]
      return {
        block: Number(BigInt(sequence) / LOGS_PER_BLOCK),
        logIndex: Number(BigInt(sequence) % LOGS_PER_BLOCK),
        transactionHash,
        effect: becomes && { account: account.id, becomes },
      }
    })
  }
}

function toChanges(logs: RpcLog[]): ListChange[] {
  return parseEventLogs({ abi: turnoutAbi, logs }).map((log) => {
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
    const becomes = logEffects[eventName]
    if (!becomes || !('guest' in args)) return place
    return { ...place, effect: { account: lowerHex(args.guest), becomes } }
  })
}

export function changesFromChain(eventId: Hex): ChangeReader {
  return async (first) => {
    const changes = toChanges(await readEventLogs(eventId, first?.block ?? site().startBlock))
    return changes.filter(
      ({ block, logIndex }) => !first || block > first.block || logIndex >= first.logIndex,
    )
  }
}
