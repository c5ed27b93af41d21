import { create } from 'zustand'
import { together, turnoutCall } from '@/chain/contract.ts'
import { readStandings } from '@/chain/read-standings.ts'
import { Failure } from '@/chain/transactions/failure.ts'
import { type BatchFunction, largestBatch } from '@/chain/transactions/largest-batch.ts'
import { type Call, isMined } from '@/chain/transactions/record.ts'
import type { Hex } from '@/domain/hex.ts'
import { plural } from '@/domain/plural.ts'
import type { Standing } from '@/domain/standing.ts'
import { transact } from './transact.ts'

/** Fewer where gas is dearer. */
export const MOST_A_BATCH = 500
/** With a call of its own for each guest, more would pass the 128 kB that nodes take. */
export const MOST_WITH_MORE_CALLS = 100

export interface BatchProgress {
  done: number
  total: number
  /** In one transaction. */
  most?: number
}

// Outside React, so that a run goes on and shows again when the host leaves the page and returns.
const useRuns = create<Record<string, BatchProgress | undefined>>(() => ({}))

/** Undefined unless batches are being sent. */
export function useBatchProgress(call: BatchFunction, eventId: Hex): BatchProgress | undefined {
  return useRuns((runs) => runs[call + eventId])
}

const WORDING = {
  checkIn: { title: 'Check in', success: 'The check-ins are recorded.' },
  payOut: { title: 'Pay out', success: 'The money is on its way.' },
  admit: { title: 'Give a seat to', success: 'They have a seat.' },
  decline: { title: 'Decline', success: 'They are off the list, and refunded in full.' },
}

interface BatchJob {
  call: BatchFunction
  eventId: Hex
  accounts: readonly Hex[]
  /** How many were dealt with in earlier runs. */
  doneBefore?: number
  /** Asked just before each batch, since someone else may be working on the same list. */
  isDue: (standing: Standing) => boolean
  /** More calls for the same transaction. */
  alongside?: (batch: Hex[]) => Promise<Call[]>
}

/**
 * Sends one transaction after another until all are done, and says whether they are. The contract
 * skips whoever has been dealt with, so a stopped run can be started again with no harm.
 */
export async function sendInBatches(job: BatchJob): Promise<boolean> {
  const { call, eventId, accounts, doneBefore = 0, isDue, alongside } = job
  const most = alongside ? MOST_WITH_MORE_CALLS : MOST_A_BATCH
  const key = call + eventId
  if (useRuns.getState()[key]) return false
  let done = 0

  async function nextBatch(from: Hex): Promise<{ batch: Hex[]; reach: number }> {
    for (let start = done; start < accounts.length; start += most) {
      const some = accounts.slice(start, start + most)
      const due = (await readStandings(eventId, some)).filter(isDue).map(({ account }) => account)
      if (due.length === 0) continue
      const batch = await largestBatch(call, eventId, due, from)
      const firstLeft = due[batch.length]
      return { batch, reach: start + (firstLeft ? some.indexOf(firstLeft) : some.length) }
    }
    done = accounts.length
    throw new Failure('rejected', 'Someone else has already done this, so nothing was sent.')
  }

  while (done < accounts.length) {
    useRuns.setState({
      [key]: { done: doneBefore + done, total: doneBefore + accounts.length, most },
    })
    let reach = done
    const record = await transact({
      kind: call,
      eventId,
      title: `${WORDING[call].title} ${plural(accounts.length - done, 'guest')}`,
      success: WORDING[call].success,
      calls: async (from) => {
        const next = await nextBatch(from)
        reach = next.reach
        const more = (await alongside?.(next.batch)) ?? []
        return [together([turnoutCall(call, [eventId, next.batch]), ...more])]
      },
    })
    if (!isMined(record)) break
    done = reach
  }
  useRuns.setState({ [key]: undefined })
  return done === accounts.length
}
