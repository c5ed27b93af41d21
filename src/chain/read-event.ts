import type { ContractFunctionReturnType } from 'viem'
import type { EventDetails, EventStatus, TurnoutEvent } from '@/domain/event.ts'
import { type Hex, lowerHex, ZERO_ADDRESS } from '@/domain/hex.ts'
import type { Standing } from '@/domain/standing.ts'
import type { turnoutAbi } from '@/generated/abi.ts'
import { readContractVersion } from './contract-version.ts'
import { readTurnout } from './read-turnout.ts'

// In the order of the contract's enums.
const eventStatuses: (EventStatus | undefined)[] = [
  undefined,
  'OPEN',
  'CANCELLED',
  'SETTLED',
  'LAPSED',
]
const accesses: TurnoutEvent['access'][] = [undefined, 'INVITATION', 'APPROVAL']
const guestStatuses: Standing['status'][] = ['none', 'waiting', 'seated', 'checked-in']

export type EventTerms = Omit<TurnoutEvent, keyof EventDetails>

export function toTerms(
  id: Hex,
  state: ContractFunctionReturnType<typeof turnoutAbi, 'view', 'getEvent'>,
): EventTerms | null {
  const status = eventStatuses[state.status]
  if (!status) return null
  const { lastPlace: _lastPlace, locationHash: _locationHash, ...terms } = state
  return {
    ...terms,
    id,
    status,
    host: lowerHex(state.host),
    token: lowerHex(state.token),
    beneficiary: state.beneficiary === ZERO_ADDRESS ? undefined : lowerHex(state.beneficiary),
  }
}

export type Policy = ContractFunctionReturnType<typeof turnoutAbi, 'view', 'getPolicy'>

/** Undefined on the first contract. */
export async function readPolicy(id: Hex): Promise<Policy | undefined> {
  return (await readContractVersion()) === 1 ? undefined : readTurnout('getPolicy', [id])
}

/** All that the contract stores about an event. Null if there is none with this id. */
export async function readTerms(id: Hex): Promise<EventTerms | null> {
  // Known first, so that the two reads share a request.
  await readContractVersion()
  const [state, policy] = await Promise.all([readTurnout('getEvent', [id]), readPolicy(id)])
  const terms = toTerms(id, state)
  const access = accesses[policy?.access ?? 0]
  return terms && access ? { ...terms, access } : terms
}

export async function readStanding(id: Hex, account: Hex): Promise<Standing & { place: number }> {
  const { status, ...rest } = await readTurnout('getGuest', [id, account])
  return { ...rest, status: guestStatuses[status] ?? 'none' }
}
