import type { Hex } from './hex.ts'
import type { Standing } from './standing.ts'

export type GuestStatus = Standing['status']

/** One log of an event, from the subgraph or from the chain. Both give the same position. */
export interface ListChange {
  block: number
  logIndex: number
  transactionHash: Hex
  /** Undefined if the log leaves the list as it is. */
  effect?: { account: Hex; becomes: GuestStatus | `${'' | 'former-'}${'staff' | 'co-host'}` }
}

/** Who may come in and who may let them. Kept on the device as it stands. */
export interface DoorList {
  /** In order of joining. */
  guests: ReadonlyMap<Hex, GuestStatus>
  staff: ReadonlySet<Hex>
  coHosts?: ReadonlySet<Hex>
  /** Where to read on from. */
  last: ListChange
}

/** Reads an event's logs in order, from `first` itself on, or else from the start. */
export type ChangeReader = (first?: ListChange) => Promise<ListChange[]>

function applyChanges(changes: ListChange[], list?: DoorList): DoorList {
  const last = changes.at(-1)
  if (!last) throw new Error('The event has no logs yet.')
  const guests = new Map(list?.guests)
  const staff = new Set(list?.staff)
  const coHosts = new Set(list?.coHosts)
  for (const { account, becomes } of changes.flatMap(({ effect }) => effect ?? [])) {
    if (becomes === 'staff') staff.add(account)
    else if (becomes === 'former-staff') staff.delete(account)
    else if (becomes === 'co-host') coHosts.add(account)
    else if (becomes === 'former-co-host') coHosts.delete(account)
    else if (becomes === 'none') guests.delete(account)
    else guests.set(account, becomes)
  }
  return { guests, staff, coHosts, last }
}

/** Reads only what is new, unless a reorg took the last log that the list was built on. */
export async function updateList(
  list: DoorList | undefined,
  read: ChangeReader,
): Promise<DoorList> {
  if (list) {
    const [first, ...rest] = await read(list.last)
    const { block, logIndex, transactionHash } = list.last
    const intact =
      first?.transactionHash === transactionHash &&
      first.block === block &&
      first.logIndex === logIndex
    if (intact) return rest.length > 0 ? applyChanges(rest, list) : list
  }
  return applyChanges(await read())
}
