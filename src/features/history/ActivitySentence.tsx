import type { ReactNode } from 'react'
import { Money } from '@/components/Money.tsx'
import type { Activity } from '@/data/history/activity.ts'
import type { TurnoutEvent } from '@/domain/event.ts'

/** The words, and for an activity that moved money, those before and after the amount. */
const deeds: Partial<Record<Activity['kind'], [plain: string, before?: string, after?: string]>> = {
  CREATE: ['created the event'],
  EDIT: ['edited the details'],
  RESCHEDULE: ['changed the time or place'],
  CAPACITY: ['set the capacity to'],
  STAFF_ADD: ['joined the door staff'],
  STAFF_REMOVE: ['left the door staff'],
  CO_HOST_ADD: ['became a co-host'],
  CO_HOST_REMOVE: ['is no longer a co-host'],
  ANNOUNCE: ['posted an announcement'],
  RSVP: ['took a seat'],
  RSVP_CANCEL: ['gave up their seat'],
  WAITLIST_JOIN: ['joined the waitlist'],
  WAITLIST_LEAVE: ['left the waitlist'],
  PROMOTE: ['got a seat from the waitlist'],
  RELEASE: ['was released by the host'],
  CHECK_IN: ['checked in', 'checked in,', ' back'],
  CANCEL: ['cancelled the event'],
  SETTLE: ['settled the event', 'settled,', ' forfeited'],
  LAPSE: ['let the event lapse'],
  PAY_OUT: ['was paid', 'was paid'],
  CREDIT: ['has money to collect', 'has', ' to collect'],
  WITHDRAW: ['collected a credit'],
}

const underApproval: typeof deeds = {
  WAITLIST_JOIN: ['asked to join'],
  WAITLIST_LEAVE: ['withdrew their request'],
  PROMOTE: ['was approved'],
  RELEASE: ['was declined or released'],
}

/** What an activity's account did, to follow their name. */
export function ActivitySentence({
  activity,
  event: { token, access },
}: {
  activity: Activity
  event: TurnoutEvent
}): ReactNode {
  // A newer subgraph may know more kinds.
  const [plain, before, after] = (access === 'APPROVAL'
    ? underApproval[activity.kind]
    : undefined) ??
    deeds[activity.kind] ?? [activity.kind]
  const amount = BigInt(activity.amount)
  if (activity.kind === 'CAPACITY') return `${plain} ${activity.capacity}`
  if (!before || amount === 0n) return plain
  return (
    <>
      {before} <Money amount={amount} token={token} />
      {after}
    </>
  )
}
