import { parseEventLogs, type RpcLog, toHex } from 'viem'
import { rpc } from '@/chain/rpc.ts'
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
/** Providers cap log searches. One that wants more than 64 parts is given up on. */
const MAX_HALVINGS = 6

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

async function readLogs(eventId: Hex, from: number, to: number, halvings = 0): Promise<RpcLog[]> {
  if (from > to) return []
  const range = { fromBlock: toHex(from), toBlock: toHex(to) }
  try {
    return await rpc('eth_getLogs', [
      { address: site().contract, topics: [null, eventId], ...range },
    ])
  } catch (error) {
    if (halvings === MAX_HALVINGS) throw error
    const middle = Math.floor((from + to) / 2)
    const earlier = await readLogs(eventId, from, middle, halvings + 1)
    return earlier.concat(await readLogs(eventId, middle + 1, to, halvings + 1))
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
    const head = Number(await rpc<Hex>('eth_blockNumber'))
    const changes = toChanges(await readLogs(eventId, first?.block ?? site().startBlock, head))
    return changes.filter(
      ({ block, logIndex }) => !first || block > first.block || logIndex >= first.logIndex,
    )
  }
}
