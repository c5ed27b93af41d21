import { randomBytes } from 'node:crypto'
import type { Database } from '../../indexer/core/store/database.ts'
import type { EmailRequest } from '../../src/domain/email-request.ts'
import { DAY } from '../../src/domain/event.ts'
import type { Hex } from '../../src/domain/hex.ts'
import { scrub } from './database.ts'
import { Counts, mailboxOf } from './limits.ts'
import type { Moment } from './reader.ts'

const CONFIRM_WITHIN_MS = DAY * 1000

export interface Subscription {
  account: Hex
  email: string
  isConfirmed: boolean
}

/** Which account's mail goes to which address. An account has at most one that is confirmed. */
export class Subscriptions {
  private readonly counts: Counts

  constructor(private readonly db: Database) {
    this.counts = new Counts(db)
  }

  /** Queues one confirmation, unless this account and address have had theirs. */
  request(asked: Pick<EmailRequest, 'account' | 'email' | 'event'>): RequestOutcome {
    const { account, email, event = null } = asked
    return this.db.transaction('IMMEDIATE', () => {
      this.dropExpired()
      const known = this.db.row<[number | null]>(
        'SELECT since_block FROM subscriptions WHERE account = ? AND email = ?',
        [account, email],
      )
      if (known) return known[0] === null ? 'unconfirmed' : 'subscribed'
      if (this.counts.take('confirmations', mailboxOf(email))) return 'limited'
      this.db.run(
        `INSERT INTO subscriptions (account, email, token, first_event, requested_at)
         VALUES (?, ?, ?, ?, ?)`,
        [account, email, randomBytes(16).toString('hex'), event, Date.now()],
      )
      this.db.run('INSERT INTO outbox (subscription) VALUES (last_insert_rowid())')
      return 'unconfirmed'
    })
  }

  find(token: string): Subscription | undefined {
    const row = this.db.row<[Hex, string, number | null]>(
      `SELECT account, email, since_block FROM subscriptions
       WHERE token = ? AND (since_block IS NOT NULL OR requested_at > ?)`,
      [token, Date.now() - CONFIRM_WITHIN_MS],
    )
    return row && { account: row[0], email: row[1], isConfirmed: row[2] !== null }
  }

  /** Mail starts from `now`. An earlier address of the account is erased, and its mail comes here. */
  confirm(token: string, now: Moment): void {
    const found = this.find(token)
    if (!found || found.isConfirmed) return
    const { account } = found
    const since = this.since(account) ?? now
    const others = 'FROM subscriptions WHERE account = ?1 AND token != ?2'
    const replaced = this.db.rows<[string]>(`SELECT email ${others} AND since_block IS NOT NULL`, [
      account,
      token,
    ])
    this.db.transaction('IMMEDIATE', () => {
      this.db.run(
        `UPDATE outbox SET subscription = (SELECT id FROM subscriptions WHERE token = ?2)
         WHERE notice IS NOT NULL AND subscription IN (SELECT id ${others})`,
        [account, token],
      )
      this.db.run(`DELETE ${others}`, [account, token])
      for (const [email] of replaced) this.counts.forget(mailboxOf(email))
      this.db.run('UPDATE subscriptions SET since_block = ?, since_time = ? WHERE token = ?', [
        since.block,
        since.time,
        token,
      ])
    })
    if (replaced.length > 0) scrub(this.db)
  }

  /** Erases the token's address, for every account that uses it, with its unsent mail. */
  erase(token: string): void {
    const [email] =
      this.db.row<[string]>('SELECT email FROM subscriptions WHERE token = ?', [token]) ?? []
    if (!email) return
    this.db.transaction('IMMEDIATE', () => {
      this.db.run('DELETE FROM subscriptions WHERE email = ?', [email])
      this.counts.forget(mailboxOf(email))
    })
    scrub(this.db)
  }

  /** When the account subscribed. Undefined if it has not. */
  since(account: Hex): Moment | undefined {
    return this.earliest('account = ?', [account])
  }

  /** When the first of today's subscribers did. */
  firstSince(): Moment | undefined {
    return this.earliest('true', [])
  }

  /** Those who subscribed on an event's page by that block, and have yet to hear of their seat. */
  newcomers(block: number): [account: Hex, event: Hex][] {
    return this.db.rows(
      'SELECT account, first_event FROM subscriptions WHERE first_event IS NOT NULL AND since_block <= ?',
      [block],
    )
  }

  markWelcomed(account: Hex): void {
    this.db.run(
      'UPDATE subscriptions SET first_event = NULL WHERE account = ? AND since_block IS NOT NULL',
      [account],
    )
  }

  /** Erases addresses that were never confirmed, and finishes an erasure that a crash cut short. */
  prune(): void {
    this.dropExpired()
    this.counts.prune()
    scrub(this.db)
  }

  private dropExpired(): void {
    this.db.run('DELETE FROM subscriptions WHERE since_block IS NULL AND requested_at <= ?', [
      Date.now() - CONFIRM_WITHIN_MS,
    ])
  }

  private earliest(where: string, values: string[]): Moment | undefined {
    const [block = null, time] =
      this.db.row<[number | null, number]>(
        `SELECT min(since_block), min(since_time) FROM subscriptions WHERE ${where}`,
        values,
      ) ?? []
    return block === null ? undefined : { block: Number(block), time: Number(time) }
  }
}

type RequestOutcome = 'unconfirmed' | 'subscribed' | 'limited'
