// Works out who must hear of what, from one event's logs and the time that has passed.
import type { Hex } from '../../src/domain/hex.ts'
import { NO_STANDING } from '../../src/domain/standing.ts'
import {
  dueTimes,
  IS_TRUE,
  type Kind,
  type MailedEvent,
  type Mailing,
  type Notice,
  TIMED,
  type TimedKind,
} from './notice.ts'
import type { At, Moment, Reader } from './reader.ts'

export interface Activity {
  id: Hex
  kind: string
  amount: string
  blockNumber: string
  account: { id: Hex }
  event: { id: Hex }
}

export const ACTIVITY_FIELDS = 'kind amount blockNumber account { id } event { id }'

/** Those that concern one account. */
export const PERSONAL_KINDS = ['RSVP', 'PROMOTE', 'RELEASE', 'CREDIT']
export const SHARED_KINDS = ['WAITLIST_JOIN', 'RESCHEDULE', 'CANCEL', 'SETTLE']

/** A stretch of the chain, after `from` and up to `to`, whose last block can be read `at`. */
export interface Stretch {
  from: Moment
  to: Moment
  at: At
  reader: Reader
  since(account: Hex): Moment | undefined
}

interface Draft extends Omit<Notice, 'event'> {
  /** Undefined for every guest. */
  accounts?: Hex[]
  /** Whether it is news to someone who subscribed and joined at those times. */
  isFor(since: Moment, joined: number): boolean
}

/** The contract logs a declined request and a seat taken back alike. What came before tells them apart. */
async function hadSeat({ reader, at }: Stretch, releases: Activity[]): Promise<Set<Activity>> {
  const [first] = releases
  if (!first) return new Set()
  const accounts = JSON.stringify(releases.map(({ account }) => account.id))
  const where = `{ event: "${first.event.id}", account_in: ${accounts}, kind_in: [RSVP, PROMOTE, WAITLIST_JOIN] }`
  const { activities } = await reader.lists<{ activities: Activity }>(at, {
    activities: [where, ACTIVITY_FIELDS],
  })
  const joining = (release: Activity): Activity | undefined =>
    activities.findLast(({ id, account }) => id < release.id && account.id === release.account.id)
  return new Set(releases.filter((release) => joining(release)?.kind !== 'WAITLIST_JOIN'))
}

async function whatChanged(
  { reader }: Stretch,
  event: MailedEvent,
  firstMove: Activity,
): Promise<Notice['changed']> {
  // A pruned index lacks the block, and the mail then says less.
  const earlier = { number: Number(firstMove.blockNumber) - 1 }
  const [before] = await reader.events(earlier, [event.id]).catch(() => [])
  if (!before) return undefined
  const time = before.start !== event.start || before.end !== event.end
  const place = before.location !== event.location || before.sealedPlace !== event.sealedPlace
  if (time) return place ? 'time and place' : 'time'
  if (place) return 'place'
  return before.cutoff === event.cutoff ? undefined : 'cutoff'
}

async function announcedTexts(
  { reader, at }: Stretch,
  logs: Activity[],
): Promise<Map<Hex, string>> {
  if (logs.length === 0) return new Map()
  const { announcements } = await reader.lists<{ announcements: { text: string } }>(at, {
    announcements: [`{ id_in: ${JSON.stringify(logs.map(({ id }) => id))} }`, 'text'],
  })
  return new Map(announcements.map(({ id, text }) => [id, text]))
}

/** Of several logs that say the same thing to the same people, only the last is mailed. */
async function fromLogs(
  stretch: Stretch,
  event: MailedEvent,
  logs: Activity[],
): Promise<Map<string, Draft>> {
  const ofKind = (wanted: string): Activity[] => logs.filter(({ kind }) => kind === wanted)
  const removals = await hadSeat(stretch, ofKind('RELEASE'))
  const texts = await announcedTexts(stretch, ofKind('ANNOUNCE'))
  const [firstMove] = ofKind('RESCHEDULE')
  const changed = firstMove && (await whatChanged(stretch, event, firstMove))

  const drafts = new Map<string, Draft>()
  for (const log of logs) {
    const account = log.account.id
    const isFor = (since: Moment): boolean => since.block < Number(log.blockNumber)
    const add = (key: string, kind: Kind, more?: Partial<Draft>): void => {
      drafts.delete(key)
      drafts.set(key, { kind, isFor, ...more })
    }
    const own = { accounts: [account] }
    if (log.kind === 'RSVP') add(`seat ${account}`, 'seat', own)
    else if (log.kind === 'PROMOTE') add(`seat ${account}`, 'promoted', own)
    else if (log.kind === 'RELEASE')
      add(`seat ${account}`, removals.has(log) ? 'removed' : 'declined', own)
    else if (log.kind === 'CREDIT') add(log.id, 'credit', { ...own, amount: BigInt(log.amount) })
    else if (log.kind === 'RESCHEDULE') add('moved', 'moved', { changed })
    else if (log.kind === 'CANCEL') add('closed', 'cancelled')
    else if (log.kind === 'SETTLE') add('closed', 'settled')
    else if (log.kind === 'ANNOUNCE')
      add(log.id, 'announcement', { text: texts.get(log.id) || undefined })
    else if (event.access === 'APPROVAL') add('requests', 'requests', { accounts: hostsOf(event) })
  }
  return drafts
}

function hostsOf(event: MailedEvent): Hex[] {
  return [event.host, ...event.coHosts]
}

function fromClock({ from, to }: Stretch, event: MailedEvent): Draft[] {
  const hasJustCome = (time = 0): boolean => time > from.time && time <= to.time
  return (Object.keys(TIMED) as TimedKind[])
    .filter((kind) => dueTimes(kind, event).some(hasJustCome))
    .map((kind) => ({
      kind,
      accounts: kind === 'settle' ? hostsOf(event) : undefined,
      isFor: (since, joined) =>
        hasJustCome(dueTimes(kind, event).find((time) => time > Math.max(since.time, joined))),
    }))
}

/** `newcomers` have just subscribed on this event's page, and hear of a seat that they already have. */
export async function plan(
  stretch: Stretch,
  event: MailedEvent,
  logs: Activity[],
  newcomers: Hex[],
): Promise<Mailing[]> {
  const logged = await fromLogs(stretch, event, logs)
  const welcomed = newcomers.filter((account) => !logged.has(`seat ${account}`))
  const drafts: Draft[] = [...logged.values(), ...fromClock(stretch, event)]
  if (welcomed.length > 0) drafts.unshift({ kind: 'seat', accounts: welcomed, isFor: () => true })
  if (drafts.length === 0) return []

  const isForAll = drafts.some(({ accounts }) => !accounts)
  const named = isForAll ? undefined : drafts.flatMap(({ accounts = [] }) => accounts)
  const members = await stretch.reader.members(stretch.at, event.id, named)
  return drafts.flatMap(({ accounts = [...members.keys()], isFor, ...notice }) => {
    const to: Mailing['to'] = new Map()
    for (const account of accounts) {
      const since = stretch.since(account)
      const standing = members.get(account) ?? { ...NO_STANDING, joined: 0 }
      const isTrue = IS_TRUE[notice.kind]({ event, standing, now: stretch.to.time })
      if (since && isTrue && isFor(since, standing.joined)) to.set(account, standing)
    }
    return to.size > 0 ? [{ notice: { ...notice, event }, to }] : []
  })
}
