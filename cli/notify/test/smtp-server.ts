import { once } from 'node:events'
import { buffer } from 'node:stream/consumers'
import PostalMime, { type Email } from 'postal-mime'
import { SMTPServer } from 'smtp-server'
import { listen } from '../../ports.ts'

export interface Received {
  to: string[]
  source: Buffer
  /** The connection that brought it. */
  session: string
}

export type Mail = Email & { text: string; html: string; recipients: string[]; source: string }

/** A real SMTP server that keeps what it accepts, and can be made to fail. */
export class TestSmtp {
  url = ''
  received: Received[] = []
  /** Gives a reply such as `451 Try later` to refuse. */
  refuse: (stage: 'RCPT' | 'DATA', to: string) => string | undefined = () => undefined
  /** Runs once a mail is kept, before the client is told. */
  onKept: (mail: Received) => unknown = () => {}
  private server?: SMTPServer

  /** On the port that it had before, if it ran before. */
  async start(): Promise<this> {
    const refusal = (stage: 'RCPT' | 'DATA', to: string): Error | undefined => {
      const reply = this.refuse(stage, to)
      if (!reply) return undefined
      return Object.assign(new Error(reply.slice(4)), { responseCode: Number(reply.slice(0, 3)) })
    }
    this.server = new SMTPServer({
      disabledCommands: ['AUTH', 'STARTTLS'],
      disableReverseLookup: true,
      closeTimeout: 1,
      onRcptTo: ({ address }, _session, done) => done(refusal('RCPT', address)),
      onData: (stream, { id, envelope }, done) => {
        const to = envelope.rcptTo.map(({ address }) => address)
        buffer(stream).then(async (source) => {
          const error = refusal('DATA', to.join())
          if (error) return done(error)
          const mail = { to, source, session: id }
          this.received.push(mail)
          await this.onKept(mail)
          done()
        }, done)
      },
    }).on('error', () => {})
    const port = this.url ? Number(new URL(this.url).port) : 0
    this.url = (await listen(this.server.server, port)).replace('http', 'smtp')
    return this
  }

  async stop(): Promise<void> {
    const { server } = this
    this.server = undefined
    if (!server) return
    server.close()
    await once(server.server, 'close')
  }

  /** What has come since the last call. */
  take(): Promise<Mail[]> {
    return Promise.all(this.received.splice(0).map(parseMail))
  }
}

export async function parseMail({ to, source }: Received): Promise<Mail> {
  const { text = '', html = '', ...mail } = await PostalMime.parse(source)
  return { ...mail, text, html, recipients: to, source: source.toString() }
}

/** The link that follows a label in a mail's text. */
export function linkIn({ text }: { text?: string }, label: string): string {
  const link = new RegExp(`^${label}: (\\S+)$`, 'm').exec(text ?? '')?.[1]
  if (!link) throw new Error(`There is no link "${label}" in:\n${text}`)
  return link
}
