export interface DatedBlock {
  number: number
  timestamp: number
}

/**
 * The last block from `first` to `last` mined at or before `time`, or undefined if `first` is later.
 * Guessing from the pace of blocks finds it in a few reads; halving in between bounds the worst case.
 */
export async function blockAtTime(
  time: number,
  first: DatedBlock,
  last: DatedBlock,
  read: (number: number) => Promise<DatedBlock>,
): Promise<DatedBlock | undefined> {
  if (time < first.timestamp) return undefined
  if (time >= last.timestamp) return last
  let [low, high] = [first, last]
  for (let round = 0; high.number - low.number > 1; round++) {
    const byPace = (time - low.timestamp) / (high.timestamp - low.timestamp)
    const offset = Math.floor((high.number - low.number) * (round % 3 === 2 ? 0.5 : byPace))
    const block = await read(low.number + Math.max(1, offset))
    if (block.timestamp <= time) low = block
    else high = block
  }
  return low
}
