import { isLoopback } from '@/domain/config.ts'
import { site } from '@/domain/site.ts'
import { endpoints } from '@/graph/endpoints.ts'
import { currentSource } from '../source.ts'
import { useTransactions } from '../transactions/store.ts'
import { pollDelay } from './pace.ts'
import { createSyncRound } from './sync.ts'

export function isLocalStack(): boolean {
  return [...site().subgraphUrls, ...site().chain.rpcUrls].every(isLoopback)
}

function awaitedMs(): number | undefined {
  const mined = Object.values(useTransactions.getState()).filter(({ state }) => state === 'mined')
  if (mined.length === 0 || currentSource() === 'chain') return undefined
  return Date.now() - Math.max(...mined.map(({ since }) => since))
}

interface Poll {
  start: () => void
  /** Counts as activity: brings the next poll forward, as far as `pollDelay` allows. */
  wake: () => void
}

function createPoll(round: (isLocal: boolean) => Promise<boolean>): Poll {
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

  function delayAfterPoll(cost: number): number {
    const waited = { idleMs: Date.now() - activeAt, quietMs: Date.now() - changedAt }
    return pollDelay({ local: isLocalStack(), cost, awaitedMs: awaitedMs(), ...waited })
  }

  async function run(): Promise<void> {
    if (document.hidden || running) return
    running = true
    if (await round(isLocalStack())) changedAt = Date.now()
    running = false
    polledAt = Date.now()
    const cost = endpoints.requestCount - counted
    counted += cost
    schedule(delayAfterPoll(cost))
  }

  function wake(): void {
    activeAt = Date.now()
    const delay = isLocalStack() ? 0 : Math.max(0, polledAt + delayAfterPoll(1) - activeAt)
    if (dueAt <= activeAt || dueAt > activeAt + delay) schedule(delay)
  }

  function start(): void {
    for (const type of ['pointerdown', 'keydown', 'visibilitychange', 'focus']) {
      addEventListener(type, wake, { passive: true })
    }
    addEventListener('online', () => schedule(0))
    wake()
  }
  return { start, wake }
}

/** The app's one poll. It backs off when the tab is idle and stops while it is hidden. */
export const poll: Poll = createPoll(createSyncRound())
