// An SMTP server that keeps what it gets in memory, behind MailDev's page. MailDev's own servers
// take longer to load than all the rest of `turnout start`, so this answers the page's requests.
import { randomUUID } from 'node:crypto'
import type { IncomingMessage, RequestListener, Server } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { type Email, formatBytes, MemoryStorage, toSummary } from '@maildev/core'
import PostalMime from 'postal-mime'
import sirv from 'sirv'
import { SMTPServer } from 'smtp-server'
import { Server as SocketServer } from 'socket.io'
import { jsonReply, type Reply, replying } from '../../indexer/node/server/http.ts'
import { built } from '../built.ts'
import { listen } from '../ports.ts'

const MAX_MAILS = 1000

export interface Inbox {
  smtpUrl: string
  respond: RequestListener
  close(): Promise<void>
}

/** Its `source` is the message itself. */
async function toEmail(source: Buffer): Promise<Email> {
  const { subject = '', html, text, headers, attachments, ...mail } = await PostalMime.parse(source)
  const [from = { address: '' }, ...to] = [mail.from, ...(mail.to ?? [])].map((one) => ({
    name: one?.name,
    address: one?.address ?? '',
  }))
  return {
    id: randomUUID(),
    time: new Date(),
    read: false,
    source: source.toString(),
    size: source.length,
    sizeHuman: formatBytes(source.length),
    subject,
    html,
    text,
    from: [from],
    to,
    envelope: { from, to },
    headers: Object.fromEntries(headers.map(({ key, value }) => [key, value])),
    attachments: attachments.map(({ filename, mimeType }, index) => ({
      filename: filename ?? 'attachment',
      generatedFileName: `${index}`,
      contentType: mimeType,
      contentDisposition: 'attachment',
    })),
  }
}

function file(body: Reply['body'], name: string): Reply {
  const disposition = `attachment; filename="${name.replace(/[^\w.-]/g, '_')}"`
  return {
    body,
    headers: { 'content-type': 'application/octet-stream', 'content-disposition': disposition },
  }
}

async function answer(mails: MemoryStorage, { url = '', method }: IncomingMessage): Promise<Reply> {
  const { pathname, searchParams: query } = new URL(url, 'http://localhost')
  const [what, id, part, index] = pathname.split('/').slice(2)
  if (what === 'config') return jsonReply({ isOutgoingEnabled: false })
  if (!id) return jsonReply(await mails.getAll())
  if (id === 'summary') {
    const [skip, limit] = [Number(query.get('skip')), Number(query.get('limit'))]
    const page = await mails.list({ skip, limit, sort: 'desc', search: query.get('search') ?? '' })
    return jsonReply({ ...page, items: page.items.map(toSummary) })
  }
  if (method === 'PATCH') return jsonReply(await mails.markAllRead())
  if (method === 'DELETE')
    return jsonReply(await (id === 'all' ? mails.deleteAll() : mails.delete(id)))

  const mail = await mails.getById(id)
  if (!mail) return jsonReply({ error: 'There is no such mail.' }, 404)
  if (part === 'html') return file(mail.html ?? '', 'mail.html')
  if (part === 'source' || part === 'download') return file(mail.source, 'mail.eml')
  if (part === 'attachment') {
    const found = (await PostalMime.parse(mail.source)).attachments[Number(index)]
    return file(new Uint8Array(found?.content as ArrayBuffer), found?.filename ?? 'attachment')
  }
  await mails.save({ ...mail, read: true })
  return jsonReply(mail)
}

/** `server` is the page's, on which it is told of new mail. */
export async function startInbox(server: Server): Promise<Inbox> {
  const mails = new MemoryStorage({ maxEmails: MAX_MAILS })
  const sockets = new SocketServer(server, { serveClient: false, transports: ['websocket'] })
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 1,
    onData(stream, _session, done) {
      buffer(stream)
        .then(toEmail)
        .then(async (mail) => {
          await mails.save(mail)
          sockets.emit('newMail', toSummary(mail))
        })
        .then(() => done(), done)
    },
  })
  // A client that hangs up is no fault of the inbox.
  smtp.on('error', () => {})
  const page = sirv(built('inbox'))
  const api = replying(async (request) => {
    const reply = await answer(mails, request)
    // The page then reads its list again, with the new unread marks.
    if (request.method === 'GET' && /\/email\/[\da-f-]+$/.test(request.url ?? ''))
      sockets.emit('readAllMail')
    return reply
  })
  return {
    smtpUrl: (await listen(smtp.server)).replace('http', 'smtp'),
    respond: (request, response) =>
      (request.url?.startsWith('/api/') ? api : page)(request, response),
    async close() {
      sockets.engine.close()
      await new Promise<void>((closed) => smtp.close(closed))
    },
  }
}
