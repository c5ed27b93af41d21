import { Address, BigInt, Bytes, ethereum, store } from '@graphprotocol/graph-ts'
import { Confirmation, RSVP, WaitlistEntry } from '../generated/schema'
import {
  CheckedIn,
  Excused,
  Promoted,
  Released,
  RSVPCancelled,
  RSVPed,
  Waitlisted,
  WaitlistLeft,
} from '../generated/Turnout/Turnout'
import { ensureAccount, loadAccount } from './accounts'
import { recordActivity } from './activity'
import { EventUpdate } from './event-update'
import { memberId, sequenceOf } from './ids'
import { count } from './numbers'

/** The contract's revision for a guest who cannot forfeit. */
const EXCUSED = BigInt.fromU64(u32.MAX_VALUE)

function takeSeat(
  log: ethereum.Event,
  event: EventUpdate,
  guest: Address,
  revision: BigInt,
  publicName: string | null = null,
): void {
  const eventId = event.before.id
  const rsvp = new RSVP(memberId(eventId, guest))
  rsvp.attendee = guest
  rsvp.event = eventId
  rsvp.timestamp = log.block.timestamp
  rsvp.sequence = sequenceOf(log)
  rsvp.revision = revision
  if (publicName !== null) rsvp.publicName = publicName
  rsvp.checkedIn = false
  rsvp.paid = false
  rsvp.save()

  const account = loadAccount(guest)
  account.totalRSVPs = count(account.totalRSVPs, 1)
  account.save()

  event.seats++
  if (event.isCurrent(revision)) event.atRisk++
}

function leaveQueue(event: EventUpdate, id: Bytes): void {
  store.remove('WaitlistEntry', id.toHexString())
  event.waiting--
}

function leaveSeat(event: EventUpdate, rsvp: RSVP): void {
  store.remove('RSVP', rsvp.id.toHexString())

  const account = loadAccount(rsvp.attendee)
  account.totalRSVPs = count(account.totalRSVPs, -1)
  account.save()

  event.seats--
  if (event.isCurrent(rsvp.revision)) event.atRisk--
}

/** A guest goes with their deposit, from a seat or from the queue. */
function leave(log: ethereum.Event, kind: string, eventId: Bytes, guest: Address): void {
  const event = EventUpdate.of(eventId)
  const id = memberId(eventId, guest)
  const rsvp = RSVP.load(id)
  if (rsvp === null) leaveQueue(event, id)
  else leaveSeat(event, rsvp)
  event.save()
  recordActivity(log, kind, event, guest, event.before.deposit)
}

export function handleRSVPed(log: RSVPed): void {
  const event = EventUpdate.of(log.params.id)
  takeSeat(log, event, log.params.guest, event.before.revision)
  event.save()
  recordActivity(log, 'RSVP', event, log.params.guest, event.before.deposit)
}

export function handleWaitlisted(log: Waitlisted): void {
  const event = EventUpdate.of(log.params.id)
  const guest = log.params.guest
  ensureAccount(guest)

  const entry = new WaitlistEntry(memberId(log.params.id, guest))
  entry.attendee = guest
  entry.event = log.params.id
  entry.place = log.params.place
  entry.timestamp = log.block.timestamp
  entry.revision = event.before.revision
  entry.paid = false
  entry.save()

  event.waiting++
  event.save()
  recordActivity(log, 'WAITLIST_JOIN', event, guest, event.before.deposit)
}

export function handleExcused(log: Excused): void {
  const entry = WaitlistEntry.load(memberId(log.params.id, log.params.guest))!
  entry.revision = EXCUSED
  entry.save()
  recordActivity(log, 'EXCUSE', EventUpdate.of(log.params.id), log.params.guest)
}

export function handlePromoted(log: Promoted): void {
  const event = EventUpdate.of(log.params.id)
  const entry = WaitlistEntry.load(memberId(log.params.id, log.params.guest))!
  leaveQueue(event, entry.id)
  takeSeat(log, event, log.params.guest, entry.revision, entry.publicName)
  event.save()
  recordActivity(log, 'PROMOTE', event, log.params.guest)
}

export function handleRSVPCancelled(log: RSVPCancelled): void {
  leave(log, 'RSVP_CANCEL', log.params.id, log.params.guest)
}

export function handleWaitlistLeft(log: WaitlistLeft): void {
  leave(log, 'WAITLIST_LEAVE', log.params.id, log.params.guest)
}

export function handleReleased(log: Released): void {
  leave(log, 'RELEASE', log.params.id, log.params.guest)
}

export function handleCheckedIn(log: CheckedIn): void {
  const event = EventUpdate.of(log.params.id)
  const guest = log.params.guest

  const rsvp = RSVP.load(memberId(log.params.id, guest))!
  rsvp.checkedIn = true
  rsvp.save()

  // A checked-in guest can neither leave nor be checked in again, so this id is written once.
  const confirmation = new Confirmation(rsvp.id)
  confirmation.attendee = guest
  confirmation.event = log.params.id
  confirmation.timestamp = log.block.timestamp
  confirmation.save()

  const account = loadAccount(guest)
  account.totalAttendedEvents = count(account.totalAttendedEvents, 1)
  account.save()

  event.checkedIn++
  if (event.isCurrent(rsvp.revision)) {
    event.atRisk--
    event.couldForfeitCheckedIn++
  }
  event.save()
  recordActivity(log, 'CHECK_IN', event, guest, event.before.deposit)
}
