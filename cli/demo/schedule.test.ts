import { decodeFunctionData } from 'viem'
import { expect, test } from 'vitest'
import { turnoutAbi } from '../../src/generated/abi.ts'
import { createCast } from './cast.ts'
import { HOUR } from './schedule.ts'
import { actionsOf } from './script.ts'
import { DEMO_HISTORY_SECONDS, stories } from './seed.ts'

const cast = createCast()
const contracts = { contract: `0x${'11'.repeat(20)}`, dollar: `0x${'22'.repeat(20)}` }

/** The calls that the contract would refuse for their time, or that fall outside the chain's life. */
async function mistimed(story, now) {
  let schedule
  return (await actionsOf(story, cast, contracts, now))
    .filter(({ to }) => to === contracts.contract)
    .sort((a, b) => a.at - b.at)
    .flatMap(({ at, data }) => {
      const { functionName, args } = decodeFunctionData({ abi: turnoutAbi, data })
      if (functionName === 'createEventWithForm') schedule = args[1].schedule
      const { start, end, cutoff } = schedule
      const deadlines = { createEventWithForm: start, join: start, reschedule: end }
      const isBoundByCutoff =
        args[1]?.mayWait || ['admit', 'cancelRsvp', 'setCapacity'].includes(functionName)
      const deadline = isBoundByCutoff ? cutoff : (deadlines[functionName] ?? now)
      if (functionName === 'reschedule') schedule = args[1]
      const fits = at > now - DEMO_HISTORY_SECONDS + HOUR && at < now && at < deadline
      return fits ? [] : `${story.name}: ${functionName}`
    })
}

// Stories are set by the day and sign-ups by the quarter-day, so those edges are the risk.
test.each([
  '2027-01-10T00:00:00Z',
  '2027-01-10T23:59:59Z',
  '2027-03-28T05:59:59Z',
  '2027-07-10T00:00:00Z',
  '2027-07-10T12:00:00Z',
  '2027-07-10T23:59:59Z',
])('the demo can be played at %s', async (moment) => {
  const now = Date.parse(moment) / 1000
  const faults = await Promise.all(stories.map((story) => mistimed(story, now)))
  expect(faults.flat()).toEqual([])
})
