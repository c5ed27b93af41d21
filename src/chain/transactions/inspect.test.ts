import fc from 'fast-check'
import { expect, test } from 'vitest'
import { inspect } from './inspect.ts'
import type { TransactionRecord } from './record.ts'
import { lookDelay } from './schedule.ts'
import { type Fate, firstRecord, MAX_LAG, observerOf, schedules, truthAt } from './test/world.ts'

const PACE = 1000
const verdictOf = ({ state, failure }: TransactionRecord) => failure?.reason ?? state

/** What the chain must have shown, no longer ago than a backend can lag, for a verdict to be given. */
const ALLOWED: Record<string, Fate[]> = {
  mined: ['done'],
  reverted: ['refused'],
  replaced: ['replaced'],
  undone: ['absent', 'hidden', 'pending', 'replaced'],
  dropped: ['absent', 'hidden'],
  unseen: ['absent', 'hidden'],
}

test('over thousands of schedules, no verdict contradicts the chain, and the last is right', async () => {
  const verdicts = new Set<string>()
  const property = fc.asyncProperty(schedules, async (schedule) => {
    const clock = { now: 0 }
    const chain = observerOf(schedule, clock, PACE)
    const notes = {}
    let record = firstRecord(schedule)
    while (clock.now < schedule.settledBy + 1_500_000) {
      const delay = lookDelay(record, notes, clock.now, PACE)
      if (delay === undefined) break
      clock.now += delay
      const began = clock.now
      const change = await inspect(record, notes, chain).catch(() => undefined)
      const isNew = change?.state && change.state !== record.state
      record = { ...record, ...change, ...(isNew && { since: clock.now }) }
      if (!isNew) continue
      Object.assign(notes, { doubt: undefined })
      const verdict = verdictOf(record)
      verdicts.add(verdict)
      if (verdict === 'sent') continue
      const recent = []
      for (let at = began - MAX_LAG; at <= clock.now + 250; at += 250) {
        recent.push(truthAt(schedule, at).fate)
      }
      const isTrue = recent.some((fate) => ALLOWED[verdict]?.includes(fate))
      if (!isTrue) throw new Error(`${verdict} at ${clock.now}, but it was ${[...new Set(recent)]}`)
    }

    const { fate, block } = truthAt(schedule, clock.now)
    if (fate === 'done') expect(record).toMatchObject({ state: 'mined', block })
    // A failure that a reorg took away for good is still a failure.
    else if (fate === 'absent') expect(['sent', 'mined']).not.toContain(record.state)
    else expect(ALLOWED[verdictOf(record)], verdictOf(record)).toContain(fate)
  })
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 12),
    numRuns: 3000,
    endOnFailure: true,
  })
  expect([...verdicts].sort()).toEqual([...Object.keys(ALLOWED), 'sent'].sort())
})

test.each([
  ['a failure', { state: 'failed', failure: { reason: 'replaced', message: '' } }],
  ['an undoing', { state: 'undone' }],
  [
    'a block with no hash',
    { state: 'indexed', block: { number: 1001, hash: `0x${'0'.repeat(64)}` } },
  ],
] as const)('%s that an earlier release wrongly stored corrects itself', async (_, wrong) => {
  const [drawn] = fc.sample(schedules, { seed: 1, numRuns: 1 })
  const schedule = { ...drawn!, kind: 'mined', reorg: undefined, minedAt: 2000 } as const
  const clock = { now: 60_000 }
  const [chain, notes] = [observerOf(schedule, clock, PACE), {}]
  let record: TransactionRecord = { ...firstRecord(schedule), ...wrong }
  for (; clock.now < 120_000; clock.now += 2000) {
    record = { ...record, ...(await inspect(record, notes, chain).catch(() => undefined)) }
  }
  expect(record).toMatchObject({ state: 'mined', block: truthAt(schedule, clock.now).block })
  expect(record.failure).toBeUndefined()
})
