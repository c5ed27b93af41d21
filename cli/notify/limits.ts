import type { Database } from '../../indexer/core/store/database.ts'
import { DAY, HOUR } from '../../src/domain/event.ts'

/** A window starts with its first use, and goes by the server's clock. docs/email.md states these. */
export const LIMITS = {
  /** For each client. */
  signups: { most: 30, seconds: HOUR },
  /** For each mailbox. */
  confirmations: { most: 3, seconds: DAY },
  mails: { most: 50, seconds: DAY },
  /** For each event. */
  announcement: { most: 10, seconds: DAY },
  moved: { most: 5, seconds: DAY },
  requests: { most: 2, seconds: HOUR },
}

export type Limit = keyof typeof LIMITS

/** Dots and a `+tag` give many spellings of one mailbox, which share its limits. */
export function mailboxOf(email: string): string {
  return email.toLowerCase().replace(/^[^@]*/, (local) => local.replace(/\+.*|\./g, ''))
}

/** One client has a whole /64 of IPv6 addresses. */
export function clientOf(ip: string): string {
  if (!URL.canParse(`http://[${ip}]`) || ip.includes('.')) return ip
  const [head = [], tail = []] = new URL(`http://[${ip}]`).hostname
    .slice(1, -1)
    .split('::')
    .map((half) => half.split(':').filter(Boolean))
  return [...head, ...Array(8 - head.length - tail.length).fill('0'), ...tail].slice(0, 4).join(':')
}

export class Counts {
  constructor(private readonly db: Database) {
    db.exec(`CREATE TABLE IF NOT EXISTS counts (
      subject TEXT, name TEXT, until INTEGER NOT NULL, used INTEGER NOT NULL,
      PRIMARY KEY (subject, name)) WITHOUT ROWID`)
  }

  /** When a limit that is used up starts afresh, in milliseconds. 0 if it is not used up. */
  fullUntil(limit: Limit, subject: string): number {
    return this.db.number(
      'SELECT until FROM counts WHERE subject = ? AND name = ? AND used >= ? AND until > ?',
      [subject, limit, LIMITS[limit].most, Date.now()],
    )
  }

  add(limit: Limit, subject: string): void {
    this.db.run(
      `INSERT INTO counts VALUES (?1, ?2, ?3 + ?4, 1) ON CONFLICT DO UPDATE
       SET used = iif(until > ?3, used + 1, 1), until = iif(until > ?3, until, ?3 + ?4)`,
      [subject, limit, Date.now(), LIMITS[limit].seconds * 1000],
    )
  }

  /** Adds one if there is room, and otherwise says until when there is none. */
  take(limit: Limit, subject: string): number {
    const until = this.fullUntil(limit, subject)
    if (!until) this.add(limit, subject)
    return until
  }

  forget(subject: string): void {
    this.db.run('DELETE FROM counts WHERE subject = ?', [subject])
  }

  prune(): void {
    this.db.run('DELETE FROM counts WHERE until <= ?', [Date.now()])
  }
}
