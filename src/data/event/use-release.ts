import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { usePagedList } from '@/graph/use-paged-list.ts'
import { useBlockToRead } from '@/graph/viewed-block.ts'
import { activityList } from '../history/activity.ts'
import { useSource } from '../source.ts'
import { useChainRead } from '../use-read.ts'

/** The logs by which a guest comes and goes, and the kinds of their activity. */
const KINDS = {
  RSVPed: 'RSVP',
  Waitlisted: 'WAITLIST_JOIN',
  Promoted: 'PROMOTE',
  Released: 'RELEASE',
} as const

async function readLogged(eventId: Hex, account: Hex): Promise<string[]> {
  const { decodeLogs, selectorsOf } = await import('@/chain/contract.ts')
  const { searchLogs } = await import('@/chain/read-logs.ts')
  const names = Object.keys(KINDS) as (keyof typeof KINDS)[]
  const topics = [selectorsOf(...names), eventId, `0x${account.slice(2).padStart(64, '0')}` as Hex]
  const { logs } = await searchLogs(topics, site().startBlock, () => true)
  return decodeLogs(logs)
    .map(({ eventName }) => KINDS[eventName as keyof typeof KINDS])
    .reverse()
}

/** Whether a host ended this account's last request or seat. The contract keeps no trace of it. */
export function useRelease(
  { id }: TurnoutEvent,
  account: Hex | undefined,
): 'declined' | 'removed' | undefined {
  const scope = { account, upTo: useBlockToRead({}), kinds: Object.values(KINDS) }
  const { rows, problem } = usePagedList(activityList(id, 'desc', scope), {
    at: 'present',
    pageSize: 2,
    skip: !account,
  })
  const asksChain = useSource({ failed: !!problem }) !== 'index'
  const logged = useChainRead(['release', id, account], () => readLogged(id, account as Hex), {
    skip: !account || !asksChain,
    meta: { inBackground: true },
  }).data
  const own = rows?.filter((row) => row.account.id === account)
  const [last, before] = logged?.length ? logged : (own?.map(({ kind }) => kind) ?? [])
  if (last !== 'RELEASE') return undefined
  return before === 'PROMOTE' ? 'removed' : 'declined'
}
