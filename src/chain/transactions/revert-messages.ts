import type { ContractErrorName } from 'viem'
import { formatMoment } from '@/domain/time-format.ts'
import type { turnoutAbi } from '@/generated/abi.ts'

type Sentence = string | ((args: readonly unknown[]) => string)

const closedBecause = ['', '', 'was cancelled', 'has been settled', 'has lapsed']

/** Every error of the contract in plain words. A new error fails the type check until it is here. */
export const revertMessages: Record<ContractErrorName<typeof turnoutAbi>, Sentence> = {
  AddressEmptyCode: 'There is no contract at that address.',
  AlreadyJoined: 'This account has already joined the event.',
  CapacityBelowSeats: ([, seats]) => `The capacity cannot be below the ${seats} seats taken.`,
  CutoffAfterStart: 'The cancellation cutoff cannot be after the start.',
  CutoffPassed: ([cutoff]) => `The cutoff passed on ${formatMoment(Number(cutoff))}.`,
  EndInPast: 'The end must be in the future.',
  EndNotAfterStart: 'The end must be after the start.',
  EventClosed: ([status]) => `The event ${closedBecause[Number(status)]}.`,
  EventEnded: 'The event has ended, so its time and place can no longer change.',
  EventExists: 'This event has already been created.',
  EventFull: 'The last seat has just been taken.',
  EventStarted: 'The event has started, so RSVPs are closed.',
  EventStillOpen: 'Nothing is owed until the event is settled or cancelled, or has lapsed.',
  EventTooLong: 'An event can last at most 30 days.',
  FailedCall: 'The contract refused one of the calls.',
  InvalidRecipient: 'Money sent to that address would be lost.',
  NoCredit: 'There is nothing to withdraw.',
  NoDeposit: 'The event holds no deposit from that account.',
  NotAToken: 'There is no token at that address.',
  NotDoorStaff: 'Only the host and door staff can check guests in.',
  NotEnoughGas: 'The gas limit was too low to pay everyone safely.',
  NotHost: 'Only the host can do that.',
  NotInvited: 'This invitation link is no longer valid. Ask the host for the new one.',
  ReentrancyGuardReentrantCall: 'The contract was called again in the middle of a payment.',
  SafeCastOverflowedUintDowncast: 'A number is too large.',
  SafeERC20FailedOperation: 'The token refused the transfer.',
  ScheduleUnchanged: 'Those are the times the event already has.',
  StartInPast: 'The start must be in the future.',
  TermsChanged: 'The time or place has just changed, so you have not joined. Look again.',
  TextTooLong: ([field, length, limit]) =>
    `The ${field} takes ${length} bytes, and the limit is ${limit}.`,
  TimeNotInSeconds: 'That time is too far in the future.',
  TooEarlyToAdmit: ([at]) => `The waitlist is served in order until ${formatMoment(Number(at))}.`,
  TooEarlyToLapse: ([at]) => `The event does not lapse until ${formatMoment(Number(at))}.`,
  TooEarlyToSettle: ([at]) => `Settling opens on ${formatMoment(Number(at))}.`,
  UnknownEvent: 'There is no such event.',
  WithdrawalFailed: 'That address refused the money. Try another one.',
  WrongAccess: 'That does not fit the way in which guests join this event.',
  WrongAmountReceived: 'This token takes a fee on transfer, so it cannot be used as a deposit.',
  WrongValue: 'The amount sent was not exactly the deposit.',
  ZeroCapacity: 'An event needs at least one seat.',
}
