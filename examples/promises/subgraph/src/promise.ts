import { Bytes } from '@graphprotocol/graph-ts'
import { ActivePromise } from '../generated/schema'
import { Locked, ParticipantJoined } from '../generated/templates/SharedPromise/SharedPromise'

export function handleParticipantJoined(log: ParticipantJoined): void {
  const promise = ActivePromise.load(log.address)!
  // A getter returns a copy, so `promise.partyNames.push(...)` would change nothing.
  promise.partyNames = promise.partyNames.concat([log.params.name])
  promise.partyHandles = promise.partyHandles.concat([log.params.handle])
  promise.partyAddresses = promise.partyAddresses.concat([log.params.party as Bytes])
  promise.updatedAt = log.block.timestamp
  promise.save()
}

export function handleLocked(log: Locked): void {
  const promise = ActivePromise.load(log.address)!
  promise.locked = true
  promise.updatedAt = log.block.timestamp
  promise.save()
}
