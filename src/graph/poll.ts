import { isLoopback } from '@/domain/config.ts'
import { site } from '@/domain/site.ts'
import { requestsMade } from './endpoints.ts'
import { pollDelay } from './pace.ts'
import { type BlockReader, createSyncRound } from './sync.ts'

/** Polls that a person's activity brings forward are still at least this far apart. */
const MIN_GAP_MS = 2000

let wake = (): void => {}

/** Counts as activity: polls soon, and keeps polling briskly for a while. */
export function wakePoll(): void {
  wake()
}

/** Starts the app's one poll. It backs off when the tab is idle and stops while it is hidden. */
export function startPoll(readBlock: BlockReader): void {
  const round = createSyncRound(readBlock)
  const local = site().subgraphUrls.every(isLoopback)
  let activeAt = Date.now()
  let changedAt = activeAt
  let polledAt = 0
  let counted = 0
  let running = false
  let timer: ReturnType<typeof setTimeout> | undefined
  let dueAt = 0

  function schedule(delay: number): void {
    clearTimeout(timer)
    dueAt = Date.now() + delay
    timer = setTimeout(poll, delay)
  }

  async function poll(): Promise<void> {
    if (document.hidden || running) return
    running = true
    if (await round()) changedAt = Date.now()
    running = false
    polledAt = Date.now()
    const cost = requestsMade() - counted
    counted += cost
    schedule(pollDelay({ local, cost, idleMs: polledAt - activeAt, quietMs: polledAt - changedAt }))
  }

  wake = () => {
    activeAt = Date.now()
    const delay = local ? 0 : Math.max(0, polledAt + MIN_GAP_MS - activeAt)
    if (dueAt <= activeAt || dueAt > activeAt + delay) schedule(delay)
  }
  for (const type of ['pointerdown', 'keydown', 'visibilitychange', 'online', 'focus']) {
    addEventListener(type, wakePoll, { passive: true })
  }
  schedule(0)
}
