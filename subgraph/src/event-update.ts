import { BigInt, Bytes } from '@graphprotocol/graph-ts'
import { Event } from '../generated/schema'

/**
 * What one log does to an event. The store merges what it is given into the old version, so saving
 * `changes` alone spares every RSVP from copying up to 10 kB of text back out of the mapping.
 */
export class EventUpdate {
  readonly changes: Event
  capacity: i64
  seats: i64
  waiting: i64
  checkedIn: i64
  atRisk: i64
  couldForfeitCheckedIn: i64
  private status: string

  constructor(readonly before: Event) {
    this.changes = new Event(before.id)
    this.capacity = before.maxCapacity.toI64()
    this.seats = before.totalRSVPs.toI64()
    this.waiting = before.totalWaiting.toI64()
    this.checkedIn = before.totalConfirmedAttendees.toI64()
    this.atRisk = before.totalAtRisk.toI64()
    this.couldForfeitCheckedIn = before.totalCouldForfeitCheckedIn.toI64()
    this.status = before.status
  }

  /** The contract logs nothing about an event before `EventCreated`. */
  static of(id: Bytes): EventUpdate {
    const event = Event.load(id)
    assert(event !== null, 'Unknown event. Is startBlock later than the contract was deployed?')
    return new EventUpdate(event!)
  }

  /** A guest who joined before the last reschedule cannot forfeit. */
  isCurrent(revision: BigInt): boolean {
    return revision.equals(this.before.revision)
  }

  close(status: string): void {
    this.status = status
    this.changes.status = status
  }

  /** Whether, given a check-in, settling takes or took something from those at risk. */
  private get hasForfeits(): boolean {
    if (this.before.deposit.isZero()) return false
    // In AssemblyScript, `===` compares strings by address.
    return this.status == 'OPEN' || this.status == 'SETTLED'
  }

  save(): void {
    const changes = this.changes
    changes.maxCapacity = BigInt.fromI64(this.capacity)
    changes.totalRSVPs = BigInt.fromI64(this.seats)
    changes.seatsLeft = BigInt.fromI64(this.capacity - this.seats)
    changes.totalWaiting = BigInt.fromI64(this.waiting)
    changes.totalConfirmedAttendees = BigInt.fromI64(this.checkedIn)
    changes.totalAtRisk = BigInt.fromI64(this.atRisk)
    // Both are zero until the first check-in, so most logs need not write them.
    if (this.checkedIn > 0) {
      const came = this.hasForfeits ? this.couldForfeitCheckedIn : 0
      changes.totalCouldForfeit = BigInt.fromI64(this.hasForfeits ? came + this.atRisk : 0)
      changes.totalCouldForfeitCheckedIn = BigInt.fromI64(came)
    }
    changes.save()
  }
}
