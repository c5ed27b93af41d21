import { expect, onTestFinished, test } from 'vitest'
import { DAY, setUpTurnout } from './chain.ts'
import { readContract } from './contract-state.ts'
import { asServed, EVERYTHING, expectAgreement } from './expect-agreement.ts'
import { readLogs } from './logged-state.ts'
import { Moves } from './moves.ts'
import { MovesV2 } from './moves-v2.ts'
import { startRig } from './rig.ts'

const SEED = Number(process.env.SEED ?? 1)
const BLOCKS = 120

/** Plays random blocks with reorgs, and checks each block that stays. Tells what was played. */
async function playAndCheck(version: 1 | 2, moves: Moves, maxPerBlock: number) {
  const rig = await startRig()
  onTestFinished(rig.close)
  const chain = await setUpTurnout(rig, version)
  const first = chain.head
  const readState = () => readContract(rig.rpcUrl, moves.ids, version)
  /** The contract's state and its logs so far, at each block of the present branch. */
  const history = []
  history[first] = { state: await readState(), time: chain.time, logs: [] }

  async function mineRandomBlock() {
    const wait = moves.roll(8) > 0 ? 12 : moves.pick([DAY, DAY, 2 * DAY, 3 * DAY, 18 * DAY])
    const time = chain.time + wait
    const { state, logs } = history[chain.head]
    // After a leap in time the last state says little of what is allowed, so that block is empty.
    const count = wait === 12 ? 1 + moves.roll(state.events.length < 2 ? 1 : maxPerBlock) : 0
    const transactions = Array.from({ length: count }, () => moves.next(state, time))
    const added = readLogs(await chain.mine(await Promise.all(transactions), time), time)
    history[chain.head] = { state: await readState(), time, logs: [...logs, ...added] }
  }
  const check = async (number) =>
    expectAgreement(
      await rig.query(EVERYTHING, { block: { number } }),
      history[number],
      `block ${number}`,
    )

  let logsUndone = 0
  while (chain.head < first + BLOCKS) {
    await mineRandomBlock()
    if (moves.roll(12) > 0) continue
    await rig.indexed(chain.head)
    await check(chain.head)
    const oldHead = chain.head
    await chain.dropBlocks(Math.min(1 + moves.roll(6), oldHead - first))
    logsUndone += history[oldHead].logs.length - history[chain.head].logs.length
    while (chain.head <= oldHead) await mineRandomBlock()
  }
  await rig.indexed(chain.head)
  for (let number = first; number <= chain.head; number++) await check(number)

  const { activities, events, __type } = await rig.query(`{
    activities(first: 1000) { sequence kind blockNumber timestamp transactionHash }
    events { access }
    __type(name: "ActivityKind") { enumValues { name } }
  }`)
  const { logs } = history[chain.head]
  expect(activities).toMatchObject(asServed(logs.map(({ name, args, ...where }) => where)))

  const kinds = __type.enumValues.map(({ name }) => name)
  const unplayed = kinds.filter((kind) => !activities.some((each) => each.kind === kind))
  return { kinds, unplayed, logsUndone, logs, events }
}

test(`the first contract: every block of random play agrees with it (SEED=${SEED})`, async () => {
  const { kinds, unplayed, logsUndone } = await playAndCheck(1, new Moves(SEED), 5)

  // The run in CI must not pass by doing little.
  if (process.env.SEED) return
  expect(unplayed).toEqual(kinds.slice(kinds.indexOf('ACCESS')))
  expect(logsUndone).toBeGreaterThan(20)
})

test(`the second contract: every block of random play agrees with it (SEED=${SEED})`, async () => {
  const { unplayed, logsUndone, logs, events } = await playAndCheck(2, new MovesV2(SEED), 9)

  if (process.env.SEED) return
  expect(unplayed).toEqual([])
  expect(logsUndone).toBeGreaterThan(20)
  expect(new Set(events.map(({ access }) => access)).size).toBe(3)
  const byTransaction = (name) =>
    logs.filter((log) => log.name === name).map((log) => log.transactionHash)
  const rescheduled = byTransaction('Rescheduled')
  expect(byTransaction('FormSet').filter((hash) => rescheduled.includes(hash))).not.toEqual([])
})
