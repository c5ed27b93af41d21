import type { ReactNode } from 'react'
import { AccountName } from '@/components/AccountName.tsx'
import { Money } from '@/components/Money.tsx'
import {
  admission,
  isClosed,
  LAPSE_DELAY,
  type Phase,
  phaseOf,
  settlementOf,
  type TurnoutEvent,
} from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { plural } from '@/domain/plural.ts'
import { EXCUSED, hasForfeited, isAtRisk, owedTo, type Standing } from '@/domain/standing.ts'
import { formatDate } from '@/domain/time-format.ts'
import { WaitlistPosition } from './WaitlistPosition.tsx'

export interface Headline {
  title: string
  text?: ReactNode
  /** The guest has a seat or came. */
  isGood?: boolean
}

const closedTitles: Partial<Record<Phase, string>> = {
  cancelled: 'This event was cancelled',
  lapsed: 'This event was never settled',
  settled: 'This event has ended',
}

function money(event: TurnoutEvent, amount: bigint = event.deposit): ReactNode {
  return <Money amount={amount} token={event.token} />
}

/** Talk of money is left out where there is none. */
function ifDeposit(event: TurnoutEvent, text: ReactNode): ReactNode {
  return event.deposit > 0n ? text : null
}

function settlementText(event: TurnoutEvent): ReactNode {
  const { forfeited, share } = settlementOf(event)
  if (forfeited === 0n) return 'The host has settled, and nobody lost a deposit.'
  return (
    <>
      {plural(event.atRisk, 'no-show')} left {money(event, forfeited)}
      {event.beneficiary ? (
        <>
          , which went to <AccountName address={event.beneficiary} avatarSize={14} />
        </>
      ) : (
        <>: {money(event, share)} for each guest who came.</>
      )}
    </>
  )
}

function forNewcomer(event: TurnoutEvent, phase: Phase, now: number): Headline {
  const title = closedTitles[phase]
  if (title) {
    const refunds = 'Every guest gets their deposit back.'
    return { title, text: ifDeposit(event, phase === 'settled' ? settlementText(event) : refunds) }
  }
  switch (admission(event, now)) {
    case 'rsvp':
      return { title: 'Save your seat', text: event.access && 'This event is by invitation.' }
    case 'request':
      return {
        title: 'The hosts choose who comes',
        text:
          event.seats < event.capacity
            ? 'Send a request, and their answer shows here.'
            : 'Every seat is taken for now, but you can still ask.',
      }
    case 'waitlist':
      return { title: 'This event is full', text: 'Seats that come free go to the waitlist first.' }
    case 'full':
      return { title: 'This event is full', text: 'The waitlist closed at the cutoff.' }
    case 'over':
      return phase === 'under-way'
        ? { title: 'This event is under way', text: 'RSVPs closed at the start.' }
        : { title: 'This event has ended', text: ifDeposit(event, 'The host has yet to settle.') }
  }
}

function forAttendee(event: TurnoutEvent, standing: Standing, phase: Phase): Headline {
  const { share } = settlementOf(event)
  let more: ReactNode = null
  if (phase === 'settled' && share > 0n) {
    more = standing.paid ? (
      <>You were also paid {money(event, share)} as your share of the no-shows’ deposits.</>
    ) : (
      <>Your share of the no-shows’ deposits is {money(event, share)}.</>
    )
  } else if (!isClosed(phase) && !event.beneficiary) {
    more = 'If others stay away, you get a share of their deposits once the host settles.'
  }
  return {
    title: phase === 'cancelled' ? 'This event was cancelled' : 'You’re checked in',
    isGood: phase !== 'cancelled',
    text: ifDeposit(
      event,
      <>
        Your {money(event)} was returned at the door. {more}
      </>,
    ),
  }
}

function afterClosing(event: TurnoutEvent, standing: Standing, now: number): Headline {
  if (hasForfeited(event, standing)) {
    const text = (
      <>
        You lost your {money(event)} deposit. {settlementText(event)}
      </>
    )
    return { title: 'You were not checked in', text: ifDeposit(event, text) }
  }
  const fate = owedTo(event, standing, now) > 0n ? 'is yours to collect' : 'has been returned'
  return {
    title: closedTitles[phaseOf(event, now)] ?? '',
    text: ifDeposit(
      event,
      <>
        Your {money(event)} deposit {fate}.
      </>,
    ),
  }
}

function forRequest(event: TurnoutEvent, now: number): Headline {
  if (now < event.start) {
    return {
      title: 'Waiting for approval',
      text: 'The hosts have your request, and their answer shows here. Until then you can withdraw and lose nothing.',
    }
  }
  return {
    title: 'Your request was not answered',
    text: (
      <>
        {now < event.end && 'A host can still let you in at the door. '}
        {ifDeposit(event, <>Withdraw the request to get your {money(event)} back.</>)}
      </>
    ),
  }
}

function forWaiting(event: TurnoutEvent, account: Hex, now: number): Headline {
  if (event.access === 'APPROVAL') return forRequest(event, now)
  const next = admission(event, now)
  if (now < event.cutoff) {
    return {
      title: 'You’re on the waitlist',
      text: (
        <>
          <WaitlistPosition event={event} account={account} /> If a seat comes free before the
          cutoff it is yours, on the terms below. Until then you can leave and lose nothing.
        </>
      ),
    }
  }
  return {
    title: 'The waitlist has closed',
    text: (
      <>
        No seat came free before the cutoff.{' '}
        {ifDeposit(event, <>Leave the waitlist to get your {money(event)} back. </>)}
        {next === 'rsvp' && 'A seat is free now: once you have left, you can RSVP for it.'}
        {next === 'over' &&
          event.form &&
          now < event.end &&
          'Or ask at the door: a host can let you in if a seat is free.'}
      </>
    ),
  }
}

function forSeated(event: TurnoutEvent, standing: Standing, now: number): Headline {
  const hasEnded = now >= event.end
  const title = hasEnded ? 'You were not checked in' : 'You’re going'
  if (!isAtRisk(event, standing)) {
    const cause =
      standing.revision === EXCUSED
        ? 'A host gave you the seat after the cutoff'
        : 'The host changed the time or place after you joined'
    const text = (
      <>
        {cause}, so you can cancel at any time
        {ifDeposit(event, <> and cannot lose your {money(event)}</>)}.
      </>
    )
    return { title, text, isGood: !hasEnded }
  }
  const approved = event.access === 'APPROVAL' ? 'A host approved you. ' : ''
  if (!hasEnded) return { title, text: `${approved}Show your ticket at the door.`, isGood: true }
  const text = (
    <>
      If you were there, ask the host to check you in before they settle. If they have not settled
      by {formatDate(event.end + LAPSE_DELAY)}, your {money(event)} is yours to collect.
    </>
  )
  return { title, text: ifDeposit(event, text) }
}

/** Where the visitor stands with the event, and what that means for their money. */
export function headlineFor(
  event: TurnoutEvent,
  standing: Standing,
  account: Hex | undefined,
  now: number,
): Headline {
  const phase = phaseOf(event, now)
  if (!account || standing.status === 'none') return forNewcomer(event, phase, now)
  if (standing.status === 'checked-in') return forAttendee(event, standing, phase)
  if (isClosed(phase)) return afterClosing(event, standing, now)
  if (standing.status === 'waiting') return forWaiting(event, account, now)
  return forSeated(event, standing, now)
}
