import { BigInt } from '@graphprotocol/graph-ts'

export const ZERO = BigInt.zero()

/** Moves a counter without calling the host, as `BigInt.plus` would. Not for money. */
export function count(counter: BigInt, change: i64): BigInt {
  return BigInt.fromI64(counter.toI64() + change)
}
