import { readClient } from '../use-read.ts'

/** The reads that try a device's keys on an event. */
const READS: unknown[] = ['list-keys', 'sealed-reader']
/** Lets the page render, which starts the next read or shows the last. */
const RENDER_MS = 100

/** Resolves once keys that were just added have been tried, and the page shows whatever they open. */
export async function keysTried(): Promise<void> {
  const isTrying = (): boolean =>
    readClient.isFetching({ predicate: ({ queryKey }) => READS.includes(queryKey[0]) }) > 0
  for (let quiet = 0; quiet < 2; quiet = isTrying() ? 0 : quiet + 1) {
    await new Promise((resolve) => setTimeout(resolve, RENDER_MS))
  }
}
