import { store } from '@graphprotocol/graph-ts'
import { Credit, RSVP, WaitlistEntry } from '../generated/schema'
import {
  Credited,
  EventCancelled,
  Lapsed,
  PaidOut,
  Settled,
  Withdrawn,
} from '../generated/Turnout/Turnout'
import { ensureAccount, loadAccount } from './accounts'
import { recordActivity } from './activity'
import { EventUpdate } from './event-update'
import { creditId, memberId } from './ids'
import { count } from './numbers'

export function handleEventCancelled(log: EventCancelled): void {
  const event = EventUpdate.of(log.params.id)
  event.close('CANCELLED')
  event.save()
  recordActivity(log, 'CANCEL', event, event.before.host)
}

export function handleLapsed(log: Lapsed): void {
  const event = EventUpdate.of(log.params.id)
  event.close('LAPSED')
  event.save()
  recordActivity(log, 'LAPSE', event, event.before.host)
}

export function handleSettled(log: Settled): void {
  const event = EventUpdate.of(log.params.id)
  event.close('SETTLED')
  event.changes.paidOut = true
  event.changes.forfeited = log.params.forfeited
  event.changes.share = log.params.share
  event.save()

  const host = loadAccount(event.before.host)
  host.totalSettledEvents = count(host.totalSettledEvents, 1)
  host.settledRSVPs = count(host.settledRSVPs, event.seats)
  host.settledAttendees = count(host.settledAttendees, event.checkedIn)
  host.settledCouldForfeit = host.settledCouldForfeit.plus(event.before.totalCouldForfeit)
  host.settledCouldForfeitCheckedIn = host.settledCouldForfeitCheckedIn.plus(
    event.before.totalCouldForfeitCheckedIn,
  )
  host.save()
  recordActivity(log, 'SETTLE', event, host.id, log.params.forfeited)
}

export function handlePaidOut(log: PaidOut): void {
  const id = memberId(log.params.id, log.params.guest)
  const rsvp = RSVP.load(id)
  if (rsvp !== null) {
    rsvp.paid = true
    rsvp.save()
  } else {
    const entry = WaitlistEntry.load(id)!
    entry.paid = true
    entry.save()
  }
  recordActivity(log, 'PAY_OUT', EventUpdate.of(log.params.id), log.params.guest, log.params.amount)
}

export function handleCredited(log: Credited): void {
  const account = log.params.account
  const id = creditId(account, log.params.token)
  const earlier = Credit.load(id)
  const credit = new Credit(id)
  credit.account = account
  credit.token = log.params.token
  credit.amount = earlier === null ? log.params.amount : earlier.amount.plus(log.params.amount)
  credit.save()
  recordActivity(log, 'CREDIT', EventUpdate.of(log.params.id), account, log.params.amount)
}

export function handleWithdrawn(log: Withdrawn): void {
  ensureAccount(log.params.to)
  store.remove('Credit', creditId(log.params.account, log.params.token).toHexString())
  recordActivity(log, 'WITHDRAW', null, log.params.account, log.params.amount)
}
