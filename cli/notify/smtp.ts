import { createTransport, type SendMailOptions } from 'nodemailer'
import { parseConnectionUrl } from 'nodemailer/lib/shared'
import { isLoopback } from '../../src/domain/config.ts'

export const CONNECTIONS = 5

export interface Smtp {
  /** The sender's address. */
  from: string
  send(message: SendMailOptions): Promise<unknown>
  /** Connects and logs in. */
  verify(): Promise<unknown>
  close(): void
}

/**
 * - `outage`: the server takes no mail now, from us or at all.
 * - `deferred`: it does not take this mail now.
 * - `refused`: it says that it never will, but a quota or a setting of the sender's may be why.
 * - `no-mailbox`: the address is wrong.
 */
export type Failure = 'outage' | 'deferred' | 'refused' | 'no-mailbox'

const ABOUT_THE_SENDER = /^530|\b5\.[3-7]\.\d|relay|quota|limit|auth|sender/i

export function failureOf(error: unknown): Failure {
  const { command, responseCode = 421, response = '' } = error as Partial<SmtpError>
  if (responseCode === 421 || (command !== 'RCPT TO' && command !== 'DATA')) return 'outage'
  if (responseCode < 500) return 'deferred'
  const reason = response.replace(/\S+@\S+/g, '')
  return command === 'RCPT TO' && !ABOUT_THE_SENDER.test(reason) ? 'no-mailbox' : 'refused'
}

interface SmtpError {
  command: string
  responseCode: number
  response: string
}

export function openSmtp(url: string, from: string): Smtp {
  const settings = parseConnectionUrl(url)
  const transport = createTransport({
    pool: true,
    maxConnections: CONNECTIONS,
    // The outbox does the retrying, so that a reminder is checked again first.
    maxRequeues: 0,
    connectionTimeout: 20_000,
    requireTLS: !!settings.auth && !isLoopback(url),
    disableFileAccess: true,
    disableUrlAccess: true,
    ...settings,
  })
  return {
    from,
    send: (message) => transport.sendMail(message),
    verify: () => transport.verify(),
    close: () => transport.close(),
  }
}
