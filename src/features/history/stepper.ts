import { activityList } from '@/data/history/activity.ts'
import { inOrder, type Stop, toStop } from '@/data/history/stops.ts'
import type { Hex } from '@/domain/hex.ts'
import { readList } from '@/graph/paging.ts'

const ROWS_A_READ = 100

export type Direction = 1 | -1
/** A block, and its time if that is known. */
export type Landing = { block: number; time?: number }
export type Stepper = (from: number, direction: Direction) => Promise<Landing | undefined>

/** Finds the next or previous block with activity: an event's, an account's or anyone's. */
export function createStepper(event: Hex | undefined, account?: Hex): Stepper {
  const known = new Map<string, Promise<Landing | undefined>>()

  async function readRun(from: number, direction: Direction): Promise<Landing | undefined> {
    const list =
      direction > 0
        ? activityList(event, 'asc', { account, after: from })
        : activityList(event, 'desc', { account, upTo: from - 1 })
    const { rows } = await readList(list, { count: ROWS_A_READ })
    const run = inOrder(rows.map(toStop))
    run.slice(1).forEach((later, index) => {
      const earlier = run[index] as Stop
      known.set(`${earlier.block} 1`, Promise.resolve(later))
      known.set(`${later.block} -1`, Promise.resolve(earlier))
    })
    return run.at(direction > 0 ? 0 : -1)
  }

  return (from, direction) => {
    const key = `${from} ${direction}`
    const answer = known.get(key) ?? readRun(from, direction)
    known.set(key, answer)
    // After the last activity there may yet be another, and a failed read may succeed.
    const forget = (): boolean => known.delete(key)
    answer.then((landing) => landing ?? forget(), forget)
    return answer
  }
}
