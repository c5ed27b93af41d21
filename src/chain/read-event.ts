import type { ContractFunctionReturnType } from 'viem'
import type { EventDetails, EventStatus, TurnoutEvent } from '@/domain/event.ts'
import { type Hex, lowerHex, ZERO_ADDRESS } from '@/domain/hex.ts'
import type { Standing } from '@/domain/standing.ts'
import type { turnoutAbi } from '@/generated/abi.ts'
import { decodeLogs, selectorsOf } from './contract.ts'
import { searchLogs } from './read-logs.ts'
import { readTurnout } from './read-turnout.ts'

// In the order of the contract's enums.
const eventStatuses: (EventStatus | undefined)[] = [
  undefined,
  'OPEN',
  'CANCELLED',
  'SETTLED',
  'LAPSED',
]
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

/** All that the contract stores about an event. Null if there is none with this id. */
export async function readTerms(id: Hex): Promise<EventTerms | null> {
  return toTerms(id, await readTurnout('getEvent', [id]))
}

export interface DetailsSearch {
  /** The newest that were logged in the blocks searched. */
  details: EventDetails | undefined
  /** Set if the search left nothing open: no newer details exist up to this block. */
  upTo: number | undefined
}

/** The text is logged and not stored, so it is only as near as the node's log search reaches. */
export async function searchDetails(id: Hex, from: number): Promise<DetailsSearch> {
  const topics = [selectorsOf('EventCreated', 'DetailsEdited'), id]
  const { logs, upTo } = await searchLogs(topics, from, () => true)
  const newest = decodeLogs(logs).at(-1)?.args
  return { details: newest && 'details' in newest ? newest.details : undefined, upTo }
}

export async function readStanding(id: Hex, account: Hex): Promise<Standing & { place: number }> {
  const { status, ...rest } = await readTurnout('getGuest', [id, account])
  return { ...rest, status: guestStatuses[status] ?? 'none' }
}
