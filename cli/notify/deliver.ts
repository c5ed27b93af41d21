import type { Hex } from '../../src/domain/hex.ts'
import { isListed } from '../../src/domain/listing.ts'
import { NO_STANDING } from '../../src/domain/standing.ts'
import { compose } from './compose.ts'
import { IS_TRUE, isReminder } from './notice.ts'
import type { QueuedMail } from './outbox.ts'
import type { Parts } from './parts.ts'
import type { Moment } from './reader.ts'
import { CONNECTIONS, failureOf } from './smtp.ts'

const BATCH = 500
/** What was checked longer ago than this is checked again. */
const FRESH_FOR_MS = 5000
const RECHECK_MS = 30_000
const IDLE_MS = 250
const LONGEST_OUTAGE_PAUSE_MS = 30_000
const LONGEST_DEFERRAL_MS = 300_000
const REFUSAL_PAUSE_MS = 3_600_000
const GIVE_UP_AFTER_MS = 5 * 86_400_000

type Ready = QueuedMail & { now: number }

const backOff = (failures: number, longest: number): number =>
  Math.min(500 * 2 ** failures, longest)

/** Checks one event's reminders against the index. Those that are true get the event as it now is. */
async function stillTrue(
  { reader, outbox }: Parts,
  { block, time: now }: Moment,
  id: Hex,
  mails: QueuedMail[],
): Promise<Ready[]> {
  const at = { number_gte: block }
  const [event] = await reader.events(at, [id])
  const members = await reader.members(
    at,
    id,
    mails.map(({ account }) => account),
  )
  return mails.flatMap((mail) => {
    const standing = members.get(mail.account) ?? NO_STANDING
    if (event && mail.notice && IS_TRUE[mail.notice.kind]({ event, standing, now })) {
      return [{ ...mail, notice: { ...mail.notice, event }, standing, now }]
    }
    outbox.drop(mail)
    return []
  })
}

type Check = (id: Hex, mails: QueuedMail[]) => Promise<Ready[]>

/**
 * The index must have the node's newest block. One that always trails a fast chain would never have
 * it, so the attempt after a failure asks for the block that the failed one wanted.
 */
function checker(parts: Parts): Check {
  let missed = { block: 0, until: 0 }
  return async (id, mails) => {
    let now: Moment | undefined
    try {
      now = await parts.reader.now()
      const block = Date.now() < missed.until ? missed.block : now.block
      return await stillTrue(parts, { ...now, block }, id, mails)
    } catch (error) {
      parts.warn('Reminders wait until they can be checked', error)
      if (now) missed = { block: now.block, until: Date.now() + 2 * RECHECK_MS }
      for (const mail of mails) parts.outbox.postpone(mail, Date.now() + RECHECK_MS)
      return []
    }
  }
}

async function takeReady(parts: Parts, check: Check, due: QueuedMail[]): Promise<Ready[]> {
  const { outbox, site } = parts
  const now = outbox.progress().time
  const ready: Ready[] = []
  const unchecked = new Map<Hex, QueuedMail[]>()
  for (const mail of due) {
    const { notice } = mail
    if (notice && !isListed(site.config.site, notice.event)) outbox.drop(mail)
    else if (notice && (isReminder(notice.kind) || notice.wasHeld)) {
      unchecked.set(notice.event.id, [...(unchecked.get(notice.event.id) ?? []), mail])
    } else ready.push({ ...mail, now })
  }
  const checks = [...unchecked].map(([id, mails]) => check(id, mails))
  return [...ready, ...(await Promise.all(checks)).flat()]
}

/** False if the server is down. A mail leaves the outbox only after the server has accepted it. */
async function send(
  { outbox, smtp, site, warn }: Parts,
  mail: Ready,
  pause: number,
): Promise<boolean> {
  try {
    await smtp.send(compose(site, smtp.from, mail, mail.now))
  } catch (error) {
    const failure = failureOf(error)
    const isTooOld = failure === 'refused' && Date.now() - mail.queuedAt > GIVE_UP_AFTER_MS
    if (failure === 'no-mailbox' || isTooOld) {
      warn('A mail was refused for good', error)
      outbox.drop(mail)
      return true
    }
    warn('A mail was not accepted, and will be tried again', error)
    if (failure === 'outage') {
      // Others go first next time, in case this very mail breaks the connection.
      outbox.retryAt(mail, Date.now() + 2 * pause)
      return false
    }
    const wait =
      failure === 'refused' ? REFUSAL_PAUSE_MS : backOff(mail.refusals, LONGEST_DEFERRAL_MS)
    outbox.retryAt(mail, Date.now() + wait, mail.refusals + 1)
    return true
  }
  outbox.markSent(mail)
  return true
}

/** One round of sending. It gives the pause before the next. */
export function sender(parts: Parts, signal: AbortSignal): () => Promise<number> {
  const check = checker(parts)
  let outages = 0
  return async () => {
    const due = parts.outbox.due(BATCH)
    if (due.length === 0) return IDLE_MS
    const ready = (await takeReady(parts, check, due)).values()
    const staleAt = Date.now() + FRESH_FOR_MS
    const pause = backOff(outages, LONGEST_OUTAGE_PAUSE_MS)
    let isDown = false
    async function work(): Promise<void> {
      for (const mail of ready) {
        if (isDown || signal.aborted || Date.now() > staleAt) return
        if (parts.outbox.maySend(mail) && !(await send(parts, mail, pause))) isDown = true
      }
    }
    // All must end before the next round, or it would take a mail that is still on its way.
    const results = await Promise.allSettled(Array.from({ length: CONNECTIONS }, work))
    for (const result of results) if (result.status === 'rejected') throw result.reason
    outages = isDown ? outages + 1 : 0
    return isDown ? pause : 0
  }
}
