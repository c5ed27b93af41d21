import { decodeFunctionResult, encodeFunctionData } from 'viem'
import { simulateContract } from 'viem/actions'
import { onChainChange } from '@/chain/changes.ts'
import { chainClient } from '@/chain/client.ts'
import { turnout } from '@/chain/contract.ts'
import { type BlockHeader, readBlock } from '@/chain/rpc.ts'
import { checkSignature } from '@/features/ticket/signature.ts'
import { turnoutAbi } from '@/generated/abi.ts'
import { inTurn } from './in-turn.ts'
import {
  allCheckIns,
  type CheckIn,
  findCheckIn,
  isUnsent,
  removeCheckIns,
  saveCheckIns,
} from './queue.ts'

/** Far longer than any chain takes to make a block final. */
const KEEP_MS = 24 * 3600_000
const READS_PER_CALL = 400
/** In the order of the contract's `GuestStatus`. A seated guest is still to be sent. */
const outcomes = ['no-seat', 'no-seat', undefined, 'checked-in'] as const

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
    if ((await readBlock(number))?.hash === hash) return
    const undone = allCheckIns().filter(({ outcome }) => outcome?.hash === hash)
    amend(undone.map((checkIn) => [checkIn, { outcome: undefined }]))
  }
}

async function recordOutcomes(checkIns: CheckIn[], head: BlockHeader): Promise<void> {
  const getGuest = { abi: turnoutAbi, functionName: 'getGuest' } as const
  const calls = checkIns.map(({ eventId, guest }) =>
    encodeFunctionData({ ...getGuest, args: [eventId, guest] }),
  )
  const { result: answers } = await simulateContract(chainClient(), {
    ...turnout(),
    functionName: 'multicall',
    args: [calls],
    blockNumber: BigInt(head.number),
  })
  const seen = { block: head.number, hash: head.hash, at: Date.now() }
  amend(
    checkIns.flatMap((checkIn, index): [CheckIn, Partial<CheckIn>][] => {
      const guest = decodeFunctionResult({ ...getGuest, data: answers[index] ?? '0x' })
      const status = outcomes[guest.status]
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
  const head = await readBlock('latest')
  if (!head) return
  await requeueReorged()
  const open = allCheckIns().filter(({ outcome }) => outcome?.status !== 'checked-in')
  for (let from = 0; from < open.length; from += READS_PER_CALL) {
    await recordOutcomes(open.slice(from, from + READS_PER_CALL), head)
  }
  await checkLateSignatures()
  removeCheckIns(
    allCheckIns().filter(({ outcome }) => outcome && Date.now() - outcome.at > KEEP_MS),
  )
})

/** With no network there is nothing to learn, and the queue stays as it is. */
function tryReconciling(): Promise<void> {
  return reconcileQueue().catch(() => {})
}

export function followChain(): void {
  onChainChange(tryReconciling)
  void tryReconciling()
}
