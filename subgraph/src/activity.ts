import { BigInt, Bytes, ethereum } from '@graphprotocol/graph-ts'
import { Activity } from '../generated/schema'
import { EventUpdate } from './event-update'
import { activityId, sequenceOf } from './ids'
import { ZERO } from './numbers'

/** Appends the log's history row. Call it last, since the row carries the totals after the log. */
export function recordActivity(
  log: ethereum.Event,
  kind: string,
  event: EventUpdate | null,
  account: Bytes,
  amount: BigInt = ZERO,
): void {
  const activity = new Activity(activityId(log))
  activity.sequence = sequenceOf(log)
  activity.kind = kind
  activity.account = account
  activity.amount = amount
  activity.blockNumber = log.block.number
  activity.timestamp = log.block.timestamp
  activity.transactionHash = log.transaction.hash
  if (event !== null) activity.event = event.changes.id
  activity.capacity = event === null ? ZERO : BigInt.fromI64(event.capacity)
  activity.seats = event === null ? ZERO : BigInt.fromI64(event.seats)
  activity.waiting = event === null ? ZERO : BigInt.fromI64(event.waiting)
  activity.checkedIn = event === null ? ZERO : BigInt.fromI64(event.checkedIn)
  activity.save()
}
