import type { ActivityTotalsFragment } from '@/generated/graphql.ts'

/** An event's totals at the end of a block in which something happened to it. */
export interface Stop {
  block: number
  time: number
  capacity: number
  seats: number
  waiting: number
  checkedIn: number
}

export function toStop(row: ActivityTotalsFragment): Stop {
  return {
    block: Number(row.blockNumber),
    time: Number(row.timestamp),
    capacity: Number(row.capacity),
    seats: Number(row.seats),
    waiting: Number(row.waiting),
    checkedIn: Number(row.checkedIn),
  }
}

/** One stop a block, oldest first. Of several in a block, the last one given counts. */
export function inOrder(stops: readonly Stop[]): Stop[] {
  const byBlock = new Map(stops.map((stop) => [stop.block, stop]))
  return [...byBlock.values()].sort((a, b) => a.block - b.block)
}

/** Where the last stop lies on the axis. The rest of it is the time since, and 1 is the present. */
const LAST_PLACE = 0.94

/**
 * Where each stop lies on the axis, from 0 to 1. Half the room goes by time and half by count, so
 * that a quiet month still shows and a busy hour can still be scrubbed.
 */
export function placesOf(stops: readonly Stop[]): number[] {
  const start = stops[0]?.time ?? 0
  const span = (stops.at(-1)?.time ?? 0) - start
  return stops.map(({ time }, index) => {
    const byCount = index / Math.max(1, stops.length - 1)
    const byTime = span > 0 ? (time - start) / span : byCount
    return (LAST_PLACE * (byCount + byTime)) / 2
  })
}

/** Where any block lies on that axis. */
export function placeOf(stops: readonly Stop[], block: number | undefined): number {
  if (block === undefined) return 1
  const places = placesOf(stops)
  const index = stops.findLastIndex((stop) => stop.block <= block)
  const [from, to] = [stops[index], stops[index + 1]]
  const [here = 0, next = 1] = places.slice(index)
  if (!from) return 0
  if (from.block === block) return here
  return here + (next - here) * (to ? (block - from.block) / (to.block - from.block) : 0.5)
}

/** Where a time between the first stop and now lies on that axis. */
export function placeOfTime(stops: readonly Stop[], time: number, now: number): number | undefined {
  const times = [...stops.map((stop) => stop.time), now]
  const places = [...placesOf(stops), 1]
  const index = times.findIndex((other) => other >= time)
  if (index <= 0) return undefined
  const [from = 0, to = 0] = times.slice(index - 1)
  const [here = 0, next = 1] = places.slice(index - 1)
  return here + ((next - here) * (time - from)) / (to - from)
}

/** The stop nearest to a place on the axis, or undefined if the present is nearer. */
export function stopNear(stops: readonly Stop[], place: number): Stop | undefined {
  const distances = [...placesOf(stops), 1].map((other) => Math.abs(other - place))
  return stops[distances.indexOf(Math.min(...distances))]
}

/** The stop `count` stops on from a block. Past the last is the present, which is undefined. */
export function stopFrom(
  stops: readonly Stop[],
  block: number | undefined,
  count: number,
): Stop | undefined {
  const from = block ?? Number.POSITIVE_INFINITY
  if (count > 0) return stops.filter((stop) => stop.block > from)[count - 1]
  const earlier = stops.filter((stop) => stop.block < from)
  return earlier.at(count) ?? stops[0]
}

/** About `count` blocks to look at next, spread over the gaps by how much changed in each. */
export function blocksToProbe(
  stops: readonly Stop[],
  probed: ReadonlySet<number>,
  count: number,
): number[] {
  const gaps = stops.slice(1).flatMap((to, index) => {
    const from = stops[index] as Stop
    // A probe that found `from` has shown the blocks up to it to be quiet.
    const low = Math.max(from.block, ...[...probed].filter((block) => block < to.block))
    const room = to.block - low - 1
    const change = (['seats', 'waiting', 'checkedIn'] as const).reduce(
      (sum, total) => sum + Math.abs(to[total] - from[total]),
      1,
    )
    return room > 0 ? [{ low, room, change }] : []
  })
  const allChange = gaps.reduce((sum, { change }) => sum + change, 0)
  return gaps.flatMap(({ low, room, change }) => {
    const length = Math.min(room, Math.round((count * change) / allChange))
    return Array.from({ length }, (_, index) => low + Math.ceil(((index + 1) * room) / length))
  })
}
