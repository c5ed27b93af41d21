import { getContractEvents, readContract } from 'viem/actions'
import type { EventDetails, EventStatus, TurnoutEvent } from '@/domain/event.ts'
import { type Hex, lowerHex, ZERO_ADDRESS } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import type { Standing } from '@/domain/standing.ts'
import { chainClient } from './client.ts'
import { turnout } from './contract.ts'
import { readBlock } from './rpc.ts'

// In the order of the contract's enums.
const eventStatuses: (EventStatus | undefined)[] = [
  undefined,
  'OPEN',
  'CANCELLED',
  'SETTLED',
  'LAPSED',
]
export const guestStatuses: Standing['status'][] = ['none', 'waiting', 'seated', 'checked-in']

/** A log range that even strict providers serve. */
const RECENT_BLOCKS = 1000

export type EventTerms = Omit<TurnoutEvent, keyof EventDetails>

/** All that the contract stores about an event. Null if there is none with this id. */
export async function readTerms(id: Hex): Promise<EventTerms | null> {
  const state = await readContract(chainClient(), {
    ...turnout(),
    functionName: 'getEvent',
    args: [id],
  })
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

async function readDetailsFrom(id: Hex, block: number): Promise<EventDetails | null> {
  for (const eventName of ['DetailsEdited', 'EventCreated'] as const) {
    const logs = await getContractEvents(chainClient(), {
      ...turnout(),
      eventName,
      args: { id },
      fromBlock: BigInt(block),
      strict: true,
    })
    const details = logs.at(-1)?.args.details
    if (details) return details
  }
  return null
}

/** The newest details in the logs. Null where the RPC node will not search that far back. */
export async function readDetails(id: Hex): Promise<EventDetails | null> {
  try {
    return await readDetailsFrom(id, site().startBlock)
  } catch {
    const head = await readBlock('latest')
    return readDetailsFrom(id, Math.max(0, (head?.number ?? 0) - RECENT_BLOCKS))
  }
}

export async function readStanding(id: Hex, account: Hex): Promise<Standing> {
  const { status, revision, paid } = await readContract(chainClient(), {
    ...turnout(),
    functionName: 'getGuest',
    args: [id, account],
  })
  return { status: guestStatuses[status] ?? 'none', revision, paid }
}
