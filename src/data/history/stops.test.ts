import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  blocksToProbe,
  inOrder,
  placeOf,
  placeOfTime,
  placesOf,
  stopFrom,
  stopNear,
} from './stops.ts'

const stop = (block, seats = 0, time = block) => ({
  block,
  time,
  seats,
  capacity: 0,
  waiting: 0,
  checkedIn: 0,
})

const histories = fc
  .array(fc.tuple(fc.integer({ min: 1, max: 5000 }), fc.constantFrom(0, 2, 1e6), fc.nat(500)), {
    minLength: 1,
    maxLength: 60,
  })
  .map((steps) => {
    let [block, time] = [0, 0]
    return steps.map(([blocks, seconds, seats]) => {
      block += blocks
      time += seconds
      return stop(block, seats, time)
    })
  })

test('a block’s stop has the totals after its last activity', () => {
  expect(inOrder([stop(9, 3), stop(4, 1), stop(4, 2)])).toEqual([stop(4, 2), stop(9, 3)])
})

test('every stop has a place of its own, and pointing there finds it', () => {
  fc.assert(
    fc.property(histories, (stops) => {
      const places = placesOf(stops)
      stops.forEach((stop, index) => {
        expect(placeOf(stops, stop.block)).toBe(places[index])
        expect(stopNear(stops, places[index])).toBe(stop)
        expect(placeOf(stops, stop.block + 1)).toBeGreaterThan(places[index])
        expect(placeOf(stops, stop.block + 1)).toBeLessThan(1)
      })
      expect(placeOf(stops, 0)).toBe(0)
      expect(stopNear(stops, -3)).toBe(stops[0])
      expect(stopNear(stops, 1.2)).toBeUndefined()
    }),
    { seed: 2, numRuns: 40 },
  )
})

test('a time lies between the stops around it, and off the axis if it has not come', () => {
  const stops = [stop(1, 0, 100), stop(2, 0, 200)]
  const places = [50, 150, 200, 300, 301].map((time) => placeOfTime(stops, time, 300))
  expect(places).toEqual([undefined, 0.47, 0.94, 1, undefined])
})

test.each([
  [undefined, -1, 30],
  [undefined, 1, undefined],
  [30, 1, undefined],
  [20, -1, 10],
  [25, -1, 20],
  [25, 1, 30],
  [10, -1, 10],
  [5, 1, 10],
  [30, -9, 10],
  [10, 2, 30],
])('from block %s, %i stops on is block %s', (from, count, expected) => {
  expect(stopFrom([stop(10), stop(20), stop(30)], from, count)?.block).toBe(expected)
})

test('probes are few, new and strictly inside the gaps', () => {
  fc.assert(
    fc.property(histories, (stops) => {
      const first = blocksToProbe(stops, new Set(), 24)
      const second = blocksToProbe(stops, new Set(first), 24)
      const all = [...first, ...second, ...stops.map(({ block }) => block)]
      expect(first.length).toBeLessThanOrEqual(48)
      expect(new Set(all).size).toBe(all.length)
      expect(Math.min(...all)).toBe(stops[0].block)
      expect(Math.max(...all)).toBe(stops.at(-1).block)
    }),
    { seed: 3 },
  )
})

test('four rounds of probes resolve a rush that took a thousandth of the time', () => {
  const history = Array.from({ length: 1000 }, (_, index) => stop(600_000 + index, index * 10))
  history.unshift(stop(0))
  history.push(stop(1_000_000, 10_000))
  let stops = [history[0], history.at(-1)]
  const probed = new Set()
  for (let round = 0; round < 4; round++) {
    const blocks = blocksToProbe(stops, probed, 24)
    for (const block of blocks) probed.add(block)
    stops = inOrder([...stops, ...blocks.map((at) => history.findLast(({ block }) => block <= at))])
  }
  const jumps = stops.slice(1).map(({ seats }, index) => seats - stops[index].seats)
  expect(Math.max(...jumps)).toBeLessThan(1000)
})
