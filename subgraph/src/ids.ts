import { Address, BigInt, Bytes, ethereum } from '@graphprotocol/graph-ts'

/** The id of an `RSVP`, `Confirmation`, `WaitlistEntry`, `Note` or `DoorKeeper`. */
export function memberId(eventId: Bytes, account: Address): Bytes {
  return eventId.concat(account)
}

export function creditId(account: Address, token: Address): Bytes {
  return account.concat(token)
}

/** The block number times 2^32 plus the log index, as twelve big-endian bytes. */
export function activityId(log: ethereum.Event): Bytes {
  const id = new Bytes(12)
  const view = new DataView(id.buffer)
  view.setUint64(0, log.block.number.toU64())
  view.setUint32(8, log.logIndex.toU64() as u32)
  return id
}

/** Graph Node's block numbers are 32-bit, so this cannot overflow. */
export function sequenceOf(log: ethereum.Event): BigInt {
  return BigInt.fromU64((log.block.number.toU64() << 32) + log.logIndex.toU64())
}
