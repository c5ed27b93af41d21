import { Address, ethereum, store } from '@graphprotocol/graph-ts'
import { DoorKeeper, Event, Form } from '../generated/schema'
import {
  AccessSet,
  CapacityChanged,
  CoHostSet,
  DetailsEdited,
  DetailsEditedDetailsStruct,
  DoorStaffSet,
  EventCreated,
  FormSet,
  Rescheduled,
  RescheduledScheduleStruct,
} from '../generated/Turnout/Turnout'
import { ensureAccount, loadAccount } from './accounts'
import { recordActivity } from './activity'
import { EventUpdate } from './event-update'
import { memberId } from './ids'
import { count, ZERO } from './numbers'
import { foldText } from './search-text'

/**
 * Any bytes are safe here: the node replaces invalid UTF-8 when it decodes the log, and drops null
 * characters when it reads a string back. The generated setters would turn "" into null.
 */
function setDetails(event: Event, tuple: ethereum.Tuple): void {
  const details = changetype<DetailsEditedDetailsStruct>(tuple)
  event.setString('name', details.name)
  event.setString('description', details.description)
  event.setString('link', details.link)
  event.setString('imageURL', details.imageURL)
  event.setString('location', details.location)
  event.setString('timeZone', details.timeZone)
  const searched = [details.name, details.location, details.description]
  event.setString('searchText', foldText(searched.join(' ')))
}

function setSchedule(event: Event, tuple: ethereum.Tuple): void {
  const schedule = changetype<RescheduledScheduleStruct>(tuple)
  event.eventTimestamp = schedule.start
  event.endTimestamp = schedule.end
  event.cutoffTimestamp = schedule.cutoff
}

export function handleEventCreated(log: EventCreated): void {
  const host = loadAccount(log.params.host)
  host.totalHostedEvents = count(host.totalHostedEvents, 1)
  host.save()

  const terms = log.params.terms
  const event = new Event(log.params.id)
  setDetails(event, log.params.details)
  setSchedule(event, terms.schedule)
  event.eventID = log.params.id
  event.eventOwner = host.id
  event.host = host.id
  event.coHosts = []
  event.access = 'OPEN'
  event.token = terms.token
  event.deposit = terms.deposit
  if (terms.beneficiary.notEqual(Address.zero())) {
    event.beneficiary = terms.beneficiary
    ensureAccount(terms.beneficiary)
  }
  event.maxCapacity = terms.capacity
  event.seatsLeft = terms.capacity
  event.status = 'OPEN'
  event.paidOut = false
  event.revision = ZERO
  event.totalRSVPs = ZERO
  event.totalConfirmedAttendees = ZERO
  event.totalWaiting = ZERO
  event.totalAtRisk = ZERO
  event.totalCouldForfeit = ZERO
  event.totalCouldForfeitCheckedIn = ZERO
  event.forfeited = ZERO
  event.share = ZERO
  event.createdAtTimestamp = log.block.timestamp
  event.createdAtBlock = log.block.number
  event.save()
  recordActivity(log, 'CREATE', new EventUpdate(event), host.id)
}

export function handleDetailsEdited(log: DetailsEdited): void {
  const event = EventUpdate.of(log.params.id)
  setDetails(event.changes, log.params.details)
  event.save()
  recordActivity(log, 'EDIT', event, event.before.host)
}

/** In the order of the contract's enum. */
const ACCESSES = ['OPEN', 'INVITATION', 'APPROVAL']

export function handleAccessSet(log: AccessSet): void {
  const event = EventUpdate.of(log.params.id)
  event.changes.access = ACCESSES[log.params.access]
  event.save()
  recordActivity(log, 'ACCESS', event, event.before.host)
}

export function handleFormSet(log: FormSet): void {
  const form = new Form(log.params.id)
  form.nameKey = log.params.form.nameKey
  form.answerKey = log.params.form.answerKey
  form.questions = log.params.form.questions
  form.place = log.params.form.place
  form.save()

  const event = EventUpdate.of(log.params.id)
  event.changes.form = form.id
  event.save()
  recordActivity(log, 'FORM', event, event.before.host)
}

export function handleRescheduled(log: Rescheduled): void {
  const event = EventUpdate.of(log.params.id)
  setSchedule(event.changes, log.params.schedule)
  event.changes.revision = log.params.revision
  event.atRisk = 0
  event.couldForfeitCheckedIn = 0
  event.save()
  recordActivity(log, 'RESCHEDULE', event, event.before.host)
}

export function handleCapacityChanged(log: CapacityChanged): void {
  const event = EventUpdate.of(log.params.id)
  event.capacity = log.params.capacity.toI64()
  event.save()
  recordActivity(log, 'CAPACITY', event, event.before.host)
}

export function handleDoorStaffSet(log: DoorStaffSet): void {
  const staff = log.params.staff
  const id = memberId(log.params.id, staff)
  ensureAccount(staff)
  if (log.params.allowed) {
    const keeper = new DoorKeeper(id)
    keeper.account = staff
    keeper.event = log.params.id
    keeper.save()
  } else {
    store.remove('DoorKeeper', id.toHexString())
  }
  const kind = log.params.allowed ? 'STAFF_ADD' : 'STAFF_REMOVE'
  recordActivity(log, kind, EventUpdate.of(log.params.id), staff)
}

/**
 * The contract has no limit, but every log of an event reads this list and stores it again, so one
 * host could slow the whole index. It is also as many as a query gives without `first`.
 */
const MAX_CO_HOSTS = 100

export function handleCoHostSet(log: CoHostSet): void {
  const account = log.params.account
  ensureAccount(account)

  const event = EventUpdate.of(log.params.id)
  const coHosts = event.before.coHosts
  let index = coHosts.length - 1
  while (index >= 0 && coHosts[index].notEqual(account)) index--
  if (log.params.allowed && index < 0 && coHosts.length < MAX_CO_HOSTS) coHosts.push(account)
  if (!log.params.allowed && index >= 0) coHosts.splice(index, 1)
  event.changes.coHosts = coHosts
  event.save()
  recordActivity(log, log.params.allowed ? 'CO_HOST_ADD' : 'CO_HOST_REMOVE', event, account)
}
