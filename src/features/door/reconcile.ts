import { knownBlocks } from '@/chain/known-blocks.ts'
import { readStandings } from '@/chain/read-standings.ts'
import { type BlockHeader, findHeader, readBlock, readHead } from '@/chain/rpc.ts'
import { checkSignature } from '@/chain/ticket-signature.ts'
import {
  allCheckIns,
  type CheckIn,
  findCheckIn,
  isUnsent,
  removeCheckIns,
  saveCheckIns,
} from '@/data/guests/check-in-queue.ts'
import type { Hex } from '@/domain/hex.ts'
import { inTurn } from './in-turn.ts'

/** Far longer than any chain takes to make a block final. */
const KEEP_MS = 24 * 3600_000
/** A seated guest is still to be sent. */
const outcomes = {
  none: 'no-seat',
  waiting: 'no-seat',
  seated: undefined,
  'checked-in': 'checked-in',
} as const

/** Changes check-ins as they are now, since one may have been undone while the chain was read. */
function amend(changes: [CheckIn, Partial<CheckIn>][]): void {
  saveCheckIns(
    changes.flatMap(([key, change]) => {
      const current = findCheckIn(key)
      return current ? [{ ...current, ...change }] : []
    }),
  )
}

/** Newest block first: once one is still on the chain, so are all before it. */
async function requeueReorged(): Promise<void> {
  const blocks = new Map(
    allCheckIns().flatMap(({ outcome }) => (outcome ? [[outcome.hash, outcome.block]] : [])),
  )
  for (const [hash, number] of [...blocks].sort(([, a], [, b]) => b - a)) {
    // A backend that lacks the block is no news.
    if (((await readBlock(number))?.hash ?? hash) === hash) return
    const undone = allCheckIns().filter(({ outcome }) => outcome?.hash === hash)
    amend(undone.map((checkIn) => [checkIn, { outcome: undefined }]))
  }
}

async function recordOutcomes(eventId: Hex, open: CheckIn[], head: BlockHeader): Promise<void> {
  const checkIns = open.filter((checkIn) => checkIn.eventId === eventId)
  const accounts = checkIns.map(({ guest }) => guest)
  const guests = await readStandings(eventId, accounts)
  const seen = { block: head.number, hash: head.hash, at: Date.now() }
  amend(
    checkIns.flatMap((checkIn, index): [CheckIn, Partial<CheckIn>][] => {
      const status = outcomes[guests[index]?.status ?? 'seated']
      if (status === checkIn.outcome?.status) return []
      return [[checkIn, { outcome: status && { status, ...seen } }]]
    }),
  )
}

async function checkLateSignatures(): Promise<void> {
  for (const checkIn of allCheckIns().filter(isUnsent)) {
    if (!checkIn.unchecked) continue
    const validity = await checkSignature({ ...checkIn, signature: checkIn.unchecked })
    if (validity === 'unknown' || !findCheckIn(checkIn)?.unchecked) continue
    amend([[checkIn, { unchecked: undefined, forged: validity === 'invalid' }]])
  }
}

/**
 * Compares the queue with the contract. What became of a transaction plays no part, so no failed,
 * dropped or replaced one can lose a check-in. Rejects if the chain cannot be read.
 */
export const reconcileQueue: () => Promise<void> = inTurn(async () => {
  if (allCheckIns().length === 0) return
  // Pinned, so that every answer is from this block or a later one, and never from before a send.
  const head = await findHeader(await readHead())
  if (!head) throw new Error('The RPC node lacks its own newest block.')
  knownBlocks.noteChange(head.number)
  await requeueReorged()
  const open = allCheckIns().filter(({ outcome }) => outcome?.status !== 'checked-in')
  for (const eventId of new Set(open.map((checkIn) => checkIn.eventId))) {
    await recordOutcomes(eventId, open, head)
  }
  await checkLateSignatures()
  removeCheckIns(
    allCheckIns().filter(({ outcome }) => outcome && Date.now() - outcome.at > KEEP_MS),
  )
})
