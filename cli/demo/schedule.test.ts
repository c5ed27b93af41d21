import { decodeFunctionData } from 'viem'
import { expect, test } from 'vitest'
import { turnoutAbi } from '../../src/generated/abi.ts'
import { createCast } from './cast.ts'
import { pastStories } from './past.ts'
import { HOUR } from './schedule.ts'
import { actionsOf } from './script.ts'
import { DEMO_HISTORY_SECONDS } from './seed.ts'
import { upcomingStories } from './upcoming.ts'

const cast = createCast()
const contracts = { contract: `0x${'11'.repeat(20)}`, dollar: `0x${'22'.repeat(20)}` }

/** The calls that the contract would refuse for their time, or that fall outside the chain's life. */
function mistimed(story, now) {
  let schedule
  return actionsOf(story, cast, contracts, now)
    .filter(({ to }) => to === contracts.contract)
    .sort((a, b) => a.at - b.at)
    .flatMap(({ at, data }) => {
      const { functionName, args } = decodeFunctionData({ abi: turnoutAbi, data })
      if (functionName === 'createEvent') schedule = args[1].schedule
      const { start, end, cutoff } = schedule
      const deadlines = { createEvent: start, rsvp: start, reschedule: end }
      const isBoundByCutoff = ['joinWaitlist', 'cancelRsvp', 'setCapacity'].includes(functionName)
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
])('the demo can be played at %s', (moment) => {
  const now = Date.parse(moment) / 1000
  expect([...pastStories, ...upcomingStories].flatMap((story) => mistimed(story, now))).toEqual([])
})
