import { isLoopback } from '@/domain/config.ts'
import { site } from '@/domain/site.ts'
import { endpoints } from '@/graph/endpoints.ts'
import { pollDelay } from './pace.ts'
import { createSyncRound } from './sync.ts'

/** Polls that a person's activity brings forward are still at least this far apart. */
const MIN_GAP_MS = 2000

interface Poll {
  start: () => void
  /** Counts as activity: polls soon, and keeps polling briskly for a while. */
  wake: () => void
}

function createPoll(round: () => Promise<boolean>): Poll {
  const isLocal = (): boolean => site().subgraphUrls.every(isLoopback)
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
    timer = setTimeout(run, delay)
  }

  async function run(): Promise<void> {
    if (document.hidden || running) return
    running = true
    if (await round()) changedAt = Date.now()
    running = false
    polledAt = Date.now()
    const cost = endpoints.requestCount - counted
    counted += cost
    const waited = { idleMs: polledAt - activeAt, quietMs: polledAt - changedAt }
    schedule(pollDelay({ local: isLocal(), cost, ...waited }))
  }

  function wake(): void {
    activeAt = Date.now()
    const delay = isLocal() ? 0 : Math.max(0, polledAt + MIN_GAP_MS - activeAt)
    if (dueAt <= activeAt || dueAt > activeAt + delay) schedule(delay)
  }

  function start(): void {
    for (const type of ['pointerdown', 'keydown', 'visibilitychange', 'online', 'focus']) {
      addEventListener(type, wake, { passive: true })
    }
    wake()
  }
  return { start, wake }
}

/** The app's one poll. It backs off when the tab is idle and stops while it is hidden. */
export const poll: Poll = createPoll(createSyncRound())
