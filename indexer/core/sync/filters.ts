// What to ask the node for, given the sources that are active in a range of blocks.
import type { Range } from '../chain/scanner.ts'
import type { Hex } from '../values/value.ts'
import { type Source, wantsCalls } from './source-set.ts'

/** Providers refuse longer lists. Past this, any address is asked for and the rest are dropped. */
const MAX_ADDRESSES = 1000

/** How many blocks one batch may hold for the sake of block handlers. */
const MAX_HANDLED_BLOCKS = 500

export const overlaps = ({ startBlock, endBlock }: Source, { from, to }: Range): boolean =>
  startBlock <= to && (endBlock === undefined || endBlock >= from)

const addressList = (addresses: Set<Hex | undefined>): (Hex | undefined)[] | undefined =>
  addresses.has(undefined) || addresses.size > MAX_ADDRESSES ? undefined : [...addresses]

/** Handlers share a request if they agree on topics 1 to 3 and on having an address. */
export function logFilters(sources: readonly Source[]): object[] {
  type Group = { addresses: Set<Hex | undefined>; events: Set<Hex>; rest: readonly unknown[] }
  const groups = new Map<string, Group>()
  for (const { address, events } of sources) {
    for (const { topic0, topics } of [...events.values()].flat()) {
      const key = `${address === undefined} ${topics.join(' ')}`
      const rest = topics.slice(0, topics.findLastIndex(Boolean) + 1)
      const group = groups.get(key) ?? { addresses: new Set(), events: new Set(), rest }
      groups.set(key, group)
      group.addresses.add(address)
      group.events.add(topic0)
    }
  }
  return [...groups.values()].map(({ addresses, events, rest }) => ({
    address: addressList(addresses),
    topics: [[...events], ...rest],
  }))
}

export function traceFilters(sources: readonly Source[]): object[] {
  const addresses = new Set(sources.filter(wantsCalls).map(({ address }) => address))
  return addresses.size > 0 ? [{ toAddress: addressList(addresses) }] : []
}

/** The blocks at which a block handler is due, and the end of the range that they cover. */
export function scheduledBlocks(
  sources: readonly Source[],
  range: Range,
): { numbers: number[]; to: number } {
  const due = new Set<number>()
  for (const { startBlock, endBlock = range.to, mapping } of sources) {
    for (const { filter } of mapping.blockHandlers) {
      if (filter?.kind === 'once' && startBlock >= range.from) due.add(startBlock)
      if (filter && filter.kind !== 'polling') continue
      const every = filter?.every ?? 1
      const first = startBlock + Math.ceil(Math.max(0, range.from - startBlock) / every) * every
      const last = Math.min(endBlock, range.to, first + every * MAX_HANDLED_BLOCKS)
      for (let number = first; number <= last; number += every) due.add(number)
    }
  }
  const numbers = [...due].sort((a, b) => a - b)
  const firstLeftOut = numbers[MAX_HANDLED_BLOCKS]
  return { numbers, to: firstLeftOut === undefined ? range.to : firstLeftOut - 1 }
}
