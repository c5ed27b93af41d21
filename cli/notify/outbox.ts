import type { Database } from '../../indexer/core/store/database.ts'
import type { Hex } from '../../src/domain/hex.ts'
import { NO_STANDING, type Standing } from '../../src/domain/standing.ts'
import { Counts, LIMITS, type Limit, mailboxOf } from './limits.ts'
import type { Mailing, Notice } from './notice.ts'
import type { Moment } from './reader.ts'

export interface QueuedMail {
  id: number
  /** The local part of its `Message-ID`, which is the same at every attempt. */
  messageId: string
  subscription: number
  account: Hex
  email: string
  token: string
  /** How often running the SMTP server has refused this subscription's mail. */
  refusals: number
  queuedAt: number
  /** Undefined for the confirmation. */
  notice?: Notice
  standing: Standing
}

const encode = (notice: Notice): string =>
  JSON.stringify(notice, (_, value) => (typeof value === 'bigint' ? `${value}` : value))

const decode = (content: string): Notice =>
  JSON.parse(content, (key, value) =>
    key === 'deposit' || key === 'amount' ? BigInt(value) : value,
  )

/** Mail that has yet to be accepted by the SMTP server, and how far the chain has been read. */
export class Outbox {
  private readonly counts: Counts

  constructor(private readonly db: Database) {
    this.counts = new Counts(db)
  }

  progress(): Moment {
    const [block, time] = this.db.row('SELECT block, time FROM progress') ?? []
    return { block: Number(block), time: Number(time) }
  }

  /** In one transaction with the progress, so that a crash neither loses nor repeats any of them. */
  add(mailings: Mailing[], reached: Moment, alongside: () => void): void {
    this.db.transaction('IMMEDIATE', () => {
      for (const mailing of mailings) this.queue(mailing)
      this.db.run('UPDATE progress SET block = max(block, ?), time = max(time, ?)', [
        reached.block,
        reached.time,
      ])
      alongside()
    })
  }

  /** What can go now: confirmations first, and each subscription's oldest alone, to keep its order. */
  due(most: number): QueuedMail[] {
    const rows = this.db.rows<[string]>(
      `SELECT json_object('id', min(o.id), 'messageId', message_id, 'subscription', s.id,
         'account', account, 'email', email, 'token', token, 'refusals', refusals,
         'queuedAt', requested_at, 'notice', notice, 'standing', json(standing))
       FROM outbox o JOIN subscriptions s ON s.id = subscription
       WHERE due_at <= ?1 AND retry_at <= ?1
       GROUP BY s.id ORDER BY notice IS NOT NULL, min(o.id) LIMIT ?2`,
      [Date.now(), most],
    )
    const notices = new Map<number, Pick<QueuedMail, 'notice' | 'queuedAt'>>()
    return rows.map(([json]) => {
      const { notice: id, standing, ...mail } = JSON.parse(json)
      if (id !== null && !notices.has(id)) notices.set(id, this.readNotice(id))
      return { ...mail, ...notices.get(id), standing: standing ?? NO_STANDING }
    })
  }

  size(): number {
    return this.db.number('SELECT count(*) FROM outbox')
  }

  /** False if its address was erased or replaced meanwhile, or must wait for its daily limit. */
  maySend(mail: QueuedMail): boolean {
    const until = mail.notice ? this.counts.fullUntil('mails', mailboxOf(mail.email)) : 0
    if (until) this.retryAt(mail, until)
    return !until && this.has(mail)
  }

  markSent(mail: QueuedMail): void {
    this.db.transaction('IMMEDIATE', () => {
      // Counting would write back an address that was erased during the delivery.
      if (mail.notice && this.has(mail)) this.counts.add('mails', mailboxOf(mail.email))
      if (mail.refusals > 0) this.retryAt(mail, 0, 0)
      this.drop(mail)
    })
  }

  drop({ id }: QueuedMail): void {
    this.db.run('DELETE FROM outbox WHERE id = ?', [id])
  }

  /** Holds back all of this subscription's mail. */
  retryAt(mail: QueuedMail, time: number, refusals = mail.refusals): void {
    this.db.run('UPDATE subscriptions SET retry_at = ?, refusals = ? WHERE id = ?', [
      time,
      refusals,
      mail.subscription,
    ])
  }

  /** Holds back this one, and lets later ones pass it. */
  postpone({ id }: QueuedMail, time: number): void {
    this.db.run('UPDATE outbox SET due_at = ? WHERE id = ?', [time, id])
  }

  prune(): void {
    this.db.run(
      'DELETE FROM notices WHERE NOT EXISTS (SELECT 1 FROM outbox WHERE notice = notices.id)',
    )
  }

  private has({ id, subscription }: QueuedMail): boolean {
    return !!this.db.row('SELECT 1 FROM outbox WHERE id = ? AND subscription = ?', [
      id,
      subscription,
    ])
  }

  private readNotice(id: number): Pick<QueuedMail, 'notice' | 'queuedAt'> {
    const [content, queuedAt] =
      this.db.row('SELECT content, created_at FROM notices WHERE id = ?', [id]) ?? []
    return { notice: decode(String(content)), queuedAt: Number(queuedAt) }
  }

  /** Past an event's limit, the newest notice waits for the next window and replaces the one before. */
  private queue({ notice, to }: Mailing): void {
    const { kind, event } = notice
    const dueAt = kind in LIMITS ? this.counts.take(kind as Limit, event.id) : 0
    const topic = `${kind} ${event.id} ${dueAt}`
    if (dueAt) this.db.run('DELETE FROM notices WHERE topic = ?', [topic])
    this.db.run('INSERT INTO notices (topic, content, created_at) VALUES (?, ?, ?)', [
      topic,
      encode(dueAt ? { ...notice, changed: undefined, wasHeld: true } : notice),
      Date.now(),
    ])
    const id = this.db.number('SELECT last_insert_rowid()')
    for (const [account, { status, revision, paid }] of to) {
      this.db.run(
        `INSERT INTO outbox (subscription, notice, standing, due_at)
         SELECT id, ?, ?, ? FROM subscriptions WHERE account = ? AND since_block IS NOT NULL`,
        [id, JSON.stringify({ status, revision, paid }), dueAt, account],
      )
    }
  }
}
