import { unixNow } from '../local/blocks.ts'
import type { Contracts } from '../local/deploy-contracts.ts'
import { withMiner } from '../local/miner.ts'
import { createCast } from './cast.ts'
import { gatedStories } from './gated.ts'
import { pastStories } from './past.ts'
import { profileActions } from './profiles.ts'
import { DAY } from './schedule.ts'
import { type Action, actionsOf } from './script.ts'
import { upcomingStories } from './upcoming.ts'

/** How long ago the chain must begin for the oldest story to fit. */
export const DEMO_HISTORY_SECONDS = 64 * DAY

export const stories = [...pastStories, ...upcomingStories, ...gatedStories]

/** Plays every story up to the present, by signed transactions in blocks of their own time. */
export async function seedDemo(url: string, contracts: Contracts, now = unixNow()): Promise<void> {
  const cast = createCast()
  const profiles = profileActions(cast, contracts, now - DEMO_HISTORY_SECONDS + DAY)
  const scripts = await Promise.all(stories.map((story) => actionsOf(story, cast, contracts, now)))
  const actions = [...profiles, ...scripts.flat()].sort((a, b) => a.at - b.at)
  const blocks = new Map<number, Action[]>()
  for (const action of actions) blocks.set(action.at, [...(blocks.get(action.at) ?? []), action])

  await withMiner(url, async (miner) => {
    for (const [time, transactions] of blocks) await miner.mine(transactions, time)
    await miner.mine([], now)
  })
}
