/** The first block in a range for which a test holds, given that it holds from there to the end. */
export async function firstBlockWhere(
  holds: (block: number) => Promise<boolean>,
  from: number,
  to: number,
): Promise<number> {
  let [low, high] = [from, to]
  while (low < high) {
    const middle = Math.floor((low + high) / 2)
    if (await holds(middle)) high = middle
    else low = middle + 1
  }
  return low
}
