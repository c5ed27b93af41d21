import {
  type ContractEventName,
  decodeFunctionData,
  encodeAbiParameters,
  erc20Abi,
  getAbiItem,
  keccak256,
  pad,
  slice,
  toEventSelector,
  toFunctionSelector,
} from 'viem'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { turnoutAbi } from '@/generated/abi.ts'
import { selectorsOf } from '../contract.ts'
import type { Call, Evidence } from './record.ts'

/** RPC nodes limit the topics of a filter. Any one of a batch's guests is evidence enough. */
const MAX_SUBJECTS = 20

function logOf(names: ContractEventName<typeof turnoutAbi>[], ...topics: Hex[][]): Evidence {
  const padded = topics.map((values) => values.slice(0, MAX_SUBJECTS).map((value) => pad(value)))
  return { address: site().contract, topics: [selectorsOf(...names), ...padded] }
}

/** The id that `createEvent` will give, known before it is mined. */
export function predictEventId(host: Hex, salt: Hex): Hex {
  return keccak256(
    encodeAbiParameters(
      [{ type: 'uint256' }, { type: 'address' }, { type: 'address' }, { type: 'bytes32' }],
      [BigInt(site().chain.id), site().contract, host, salt],
    ),
  )
}

const idempotent = (evidence: Evidence): Evidence => ({ ...evidence, mayLogNothing: true })

function turnoutEvidence(data: Hex, from: Hex): Evidence | undefined {
  const call = decodeFunctionData({ abi: turnoutAbi, data })
  switch (call.functionName) {
    case 'createEvent':
    case 'createEventWithForm':
      return logOf(['EventCreated'], [predictEventId(from, call.args[0])])
    case 'editDetails':
      return logOf(['DetailsEdited'], [call.args[0]])
    case 'setForm':
      return logOf(['FormSet'], [call.args[0]])
    case 'replaceInvitation':
      return logOf(['AccessSet'], [call.args[0]])
    case 'setCoHost':
      return logOf(['CoHostSet'], [call.args[0]], [call.args[1]])
    case 'announce':
      return logOf(['Announced'], [call.args[0]], [from])
    case 'setProfile':
      return logOf(['ProfileSet'], [from])
    case 'setNote':
      return logOf(['NoteSet'], [call.args[0]], [from])
    case 'shareKey':
      return logOf(['KeyShared'], [call.args[0]], [call.args[1]])
    case 'admit':
      return idempotent(logOf(['Promoted'], [call.args[0]], [...call.args[1]]))
    case 'decline':
      return idempotent(logOf(['Released'], [call.args[0]], [...call.args[1]]))
    case 'reschedule':
      return logOf(['Rescheduled'], [call.args[0]])
    case 'setCapacity':
      return logOf(['CapacityChanged'], [call.args[0]])
    case 'fillSeats':
      return idempotent(logOf(['Promoted'], [call.args[0]]))
    case 'setDoorStaff':
      return logOf(['DoorStaffSet'], [call.args[0]], [call.args[1]])
    case 'rsvp':
    case 'rsvpWithPermit':
    case 'joinWaitlist':
    case 'joinWaitlistWithPermit':
    case 'join':
    case 'joinWithPermit':
      return logOf(['RSVPed', 'Waitlisted'], [call.args[0]], [from])
    case 'cancelRsvp':
      return logOf(['RSVPCancelled', 'WaitlistLeft'], [call.args[0]], [from])
    case 'release':
      return logOf(['Released'], [call.args[0]], [call.args[1]])
    case 'checkIn':
      return idempotent(logOf(['CheckedIn'], [call.args[0]], [...call.args[1]]))
    case 'payOut':
      return idempotent(logOf(['PaidOut'], [call.args[0]], [...call.args[1]]))
    case 'cancelEvent':
      return logOf(['EventCancelled'], [call.args[0]])
    case 'settle':
      return logOf(['Settled'], [call.args[0]])
    case 'lapse':
      return logOf(['Lapsed'], [call.args[0]])
    case 'withdraw':
      return logOf(['Withdrawn'], [from])
    case 'multicall':
      return call.args[0][0] && turnoutEvidence(call.args[0][0], from)
    default:
      return undefined
  }
}

/**
 * The log by which a call can be recognised without its hash: after a speed-up, from a multisig, or
 * when the page was reloaded while the wallet was open.
 */
export function evidenceOf({ to, data }: Call, from: Hex): Evidence | undefined {
  if (to === site().contract) return turnoutEvidence(data, from)
  const isCallTo = (name: 'approve' | 'transfer'): boolean =>
    data.startsWith(toFunctionSelector(getAbiItem({ abi: erc20Abi, name })))
  const tokenLog = (name: 'Approval' | 'Transfer'): Evidence => ({
    address: to,
    topics: [
      [toEventSelector(getAbiItem({ abi: erc20Abi, name }))],
      [pad(from)],
      [slice(data, 4, 36)],
    ],
  })
  if (isCallTo('approve')) return idempotent(tokenLog('Approval'))
  return isCallTo('transfer') ? tokenLog('Transfer') : undefined
}
