import type { RequestListener } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { Database } from '../../indexer/core/store/database.ts'
import { openSqlite } from '../../indexer/node/adapters/database.ts'
import { sender } from './deliver.ts'
import { follower } from './follow.ts'
import { Counts } from './limits.ts'
import { openParts, type PartsOptions } from './parts.ts'
import { statusReader } from './status.ts'
import { serveWeb } from './web.ts'

const PRUNE_EVERY_MS = 3_600_000
const AFTER_FAILURE_MS = 5000

export interface ServiceOptions extends PartsOptions {
  reorgWaitMs: number
  behindProxy?: boolean
}

export interface Service {
  respond: RequestListener
  /** Tries the SMTP server and the chain, and reports what fails. */
  check(): Promise<unknown>
  /** Lets the mail that is on its way finish. */
  close(): Promise<void>
}

/** Follows the chain and sends mail until it is closed. The caller listens for it. */
export function startService(options: ServiceOptions): Service {
  const parts = openParts(options)
  // Clients' IP addresses never reach the disk.
  const clients = new Counts(new Database(openSqlite(':memory:'), 0))
  const stop = new AbortController()
  const { signal } = stop

  /** Runs rounds until the end. A round may give the pause that follows it. */
  async function repeat(problem: string, pause: number, round: () => unknown): Promise<void> {
    while (!signal.aborted) {
      let next: unknown
      try {
        next = await round()
      } catch (error) {
        if (!signal.aborted) parts.warn(problem, error)
      }
      await sleep(typeof next === 'number' ? next : pause, undefined, { signal }).catch(() => {})
    }
  }

  repeat('Old entries were not erased', PRUNE_EVERY_MS, () => {
    clients.prune()
    parts.outbox.prune()
    parts.subscriptions.prune()
  })
  repeat('The chain cannot be read, and mail waits for it', options.reorgWaitMs, follower(parts))
  const sending = repeat('Sending failed', AFTER_FAILURE_MS, sender(parts, signal))
  const check = statusReader(parts)
  return {
    check,
    respond: serveWeb(parts, { clients, check, behindProxy: options.behindProxy ?? false }),
    async close() {
      stop.abort()
      await sending
      parts.close()
    },
  }
}
