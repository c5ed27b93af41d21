import { HandleVerified, PromiseCreated } from '../generated/PromiseFactory/PromiseFactory'
import { ActivePromise, VerifiedUser } from '../generated/schema'
import { SharedPromise } from '../generated/templates'

export function handlePromiseCreated(log: PromiseCreated): void {
  const promise = new ActivePromise(log.params.promiseAddress)
  promise.owner = log.params.owner
  promise.promiseName = log.params.promiseName
  promise.partyNames = []
  promise.partyHandles = []
  promise.partyAddresses = []
  promise.locked = false
  promise.createdAt = log.block.timestamp
  promise.updatedAt = log.block.timestamp
  promise.save()

  // The new data source also gets this block's earlier logs, so it sees the owner join in the
  // constructor.
  SharedPromise.create(log.params.promiseAddress)
}

export function handleHandleVerified(log: HandleVerified): void {
  const earlier = VerifiedUser.load(log.params.account)
  const handles = earlier === null ? ([] as string[]) : earlier.handles
  // The store drops null characters, so a handle is compared as it would be stored.
  const handle = log.params.handle.split('\0').join('').toLowerCase()
  if (handles.includes(handle)) return

  const user = new VerifiedUser(log.params.account)
  user.handles = handles.concat([handle])
  user.save()
}
