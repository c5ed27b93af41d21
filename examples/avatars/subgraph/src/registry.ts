import { dataSource, ethereum } from '@graphprotocol/graph-ts'
import {
  CreateGravatarCall,
  NewGravatar,
  UpdatedGravatar,
} from '../generated/AvatarRegistry/AvatarRegistry'
import { Census, Gravatar, Registration, Registry } from '../generated/schema'

function loadRegistry(): Registry {
  let registry = Registry.load(dataSource.address())
  if (registry === null) {
    registry = new Registry(dataSource.address())
    registry.gravatars = 0
    registry.updates = 0
  }
  return registry
}

export function handleNewGravatar(log: NewGravatar): void {
  const gravatar = new Gravatar(log.params.id.toHex())
  gravatar.owner = log.params.owner
  gravatar.displayName = log.params.displayName
  gravatar.imageUrl = log.params.imageUrl
  gravatar.save()

  const registry = loadRegistry()
  registry.gravatars += 1
  registry.save()
}

export function handleUpdatedGravatar(log: UpdatedGravatar): void {
  // Saving merges into the stored version, so there is no need to load it.
  const gravatar = new Gravatar(log.params.id.toHex())
  gravatar.displayName = log.params.displayName
  gravatar.imageUrl = log.params.imageUrl
  gravatar.save()

  const registry = loadRegistry()
  registry.updates += 1
  registry.save()
}

/** A call handler sees a function's arguments and return value, which need not be in any log. */
export function handleCreateGravatar(call: CreateGravatarCall): void {
  const registration = new Registration(call.outputs.id.toHex())
  registration.gravatar = registration.id
  registration.caller = call.from
  registration.displayName = call.inputs.displayName
  registration.blockNumber = call.block.number
  registration.transactionHash = call.transaction.hash
  registration.save()
}

/** Block handlers run after the block's event and call handlers, so these totals are final. */
export function handleBlockWithCall(block: ethereum.Block): void {
  const registry = loadRegistry()
  const census = new Census(block.number.toI64())
  census.timestamp = block.timestamp
  census.gravatars = registry.gravatars
  census.updates = registry.updates
  census.save()
}
