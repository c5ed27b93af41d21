import { Bytes } from '@graphprotocol/graph-ts'
import { Account } from '../generated/schema'
import { ZERO } from './numbers'

function newAccount(address: Bytes): Account {
  const account = new Account(address)
  account.totalRSVPs = ZERO
  account.totalAttendedEvents = ZERO
  account.totalHostedEvents = ZERO
  account.totalSettledEvents = ZERO
  account.settledRSVPs = ZERO
  account.settledAttendees = ZERO
  account.settledCouldForfeit = ZERO
  account.settledCouldForfeitCheckedIn = ZERO
  return account
}

/** For a caller that will change the account and save it. */
export function loadAccount(address: Bytes): Account {
  const account = Account.load(address)
  return account === null ? newAccount(address) : account
}

/** For a caller that only refers to the account. */
export function ensureAccount(address: Bytes): void {
  if (Account.load(address) === null) newAccount(address).save()
}
