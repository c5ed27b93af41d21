/** An index is a moment behind the chain as a matter of course. This long is worth a notice. */
const BEHIND_AFTER_MS = 8000

export interface LagMeter {
  sawChainAt(number: number, nowMs: number): void
  isBehind(indexed: number, nowMs: number): boolean
}

/** Measures lag by how long known blocks have waited, since block times say nothing on an idle chain. */
export function createLagMeter(): LagMeter {
  let waiting: { number: number; sinceMs: number }[] = []
  return {
    sawChainAt(number, nowMs) {
      // Higher blocks seen earlier have been reorged away.
      waiting = waiting.filter((block) => block.number <= number)
      if (waiting.at(-1)?.number !== number) waiting.push({ number, sinceMs: nowMs })
    },
    isBehind(indexed, nowMs) {
      waiting = waiting.filter((block) => block.number > indexed)
      return waiting[0] !== undefined && nowMs - waiting[0].sinceMs >= BEHIND_AFTER_MS
    },
  }
}
