// The service's HTTP side. A GET changes nothing, since mail scanners follow every link.
import type { IncomingMessage, RequestListener } from 'node:http'
import { BodyTooLargeError, readBody } from '../../indexer/node/server/body.ts'
import { jsonReply, OPEN_TO_PAGES, type Reply, replying } from '../../indexer/node/server/http.ts'
import { shortHex } from '../../src/domain/hex.ts'
import { type Card, toHtml } from './layout.ts'
import { type Counts, clientOf } from './limits.ts'
import type { Parts } from './parts.ts'
import { signUp } from './sign-up.ts'
import { appLink, type MailSite, siteName } from './site.ts'
import type { ServiceStatus } from './status.ts'

/** Room for a contract wallet's signature. */
const MAX_BODY_BYTES = 40_000
const UNAVAILABLE = 'The mail service cannot do that right now. Try again in a minute.'

const HEADERS = {
  ...OPEN_TO_PAGES,
  'cache-control': 'no-store',
  'content-security-policy':
    "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'",
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'x-robots-tag': 'noindex',
}

function page(site: MailSite, card: Card, status = 200): Reply {
  const button = { label: `Open ${siteName(site)}`, url: appLink(site, '/') }
  const body = toHtml(site, { button, ...card })
  return { status, body, headers: { 'content-type': 'text/html; charset=utf-8' } }
}

async function confirm(parts: Parts, token: string, isPost: boolean): Promise<Reply> {
  const { site, subscriptions, reader } = parts
  if (isPost && subscriptions.find(token)) subscriptions.confirm(token, await reader.now())
  const found = subscriptions.find(token)
  if (!found) {
    const lead =
      'It is more than a day old, or its address was erased. Ask for updates again on your account’s page.'
    return page(site, { heading: 'This link no longer works', lead }, 404)
  }
  const updates = `about the events of the account ${shortHex(found.account)}`
  return page(
    site,
    found.isConfirmed
      ? {
          heading: 'You’ll get updates',
          lead: `Mail ${updates} now goes to ${found.email}. Each one has a link to unsubscribe.`,
          button: { label: 'See your events', url: appLink(site, `/accounts/${found.account}`) },
        }
      : {
          heading: 'Get updates by email?',
          lead: `Mail ${updates} will go to ${found.email}.`,
          button: { label: 'Confirm' },
        },
  )
}

function unsubscribe({ site, subscriptions }: Parts, token: string, isPost: boolean): Reply {
  if (isPost) subscriptions.erase(token)
  const found = subscriptions.find(token)
  const note = 'Your seats and deposits stay as they are, and the site shows them.'
  return page(
    site,
    found
      ? {
          heading: 'Unsubscribe?',
          lead: `This erases ${found.email}, and stops all mail to it, reminders included.`,
          note,
          button: { label: 'Unsubscribe' },
        }
      : { heading: 'You’re unsubscribed', lead: 'Your address has been erased.', note },
  )
}

/** A proxy adds the address that it saw to the end. What comes before is the client's own claim. */
function ipOf({ headers, socket }: IncomingMessage, behindProxy: boolean): string {
  const forwarded = behindProxy && headers['x-forwarded-for']?.toString().split(',').at(-1)
  return (forwarded || socket.remoteAddress || '').trim()
}

interface WebOptions {
  clients: Counts
  check(): Promise<ServiceStatus>
  behindProxy: boolean
}

export function serveWeb(
  parts: Parts,
  { clients, check, behindProxy }: WebOptions,
): RequestListener {
  async function subscribe(request: IncomingMessage): Promise<Reply> {
    if (clients.take('signups', clientOf(ipOf(request, behindProxy)))) {
      return jsonReply(
        { error: 'Too many requests have come from your network. Try again in an hour.' },
        429,
      )
    }
    const [status, answer] = await signUp(parts, await readBody(request, MAX_BODY_BYTES))
    return jsonReply(answer, status)
  }

  // Only the end of the path counts, so a proxy may keep or strip the service's own prefix.
  return replying(async (request) => {
    const [path = ''] = (request.url ?? '').split('?')
    const [, action, token = ''] = /\/(confirm|unsubscribe)\/(\w+)$/.exec(path) ?? []
    const isPost = request.method === 'POST'
    try {
      if (request.method === 'OPTIONS') return { body: '' }
      if (action === 'confirm') return await confirm(parts, token, isPost)
      if (action === 'unsubscribe') return unsubscribe(parts, token, isPost)
      if (isPost && path.endsWith('/subscribe')) return await subscribe(request)
      if (path.endsWith('/status')) return jsonReply(await check())
      const lead = 'If you followed a link in a mail, it may have been cut short.'
      return page(parts.site, { heading: 'There is nothing here', lead }, 404)
    } catch (error) {
      if (error instanceof BodyTooLargeError) throw error
      parts.warn('A request failed', error)
      if (!action) return jsonReply({ error: UNAVAILABLE }, 503)
      const button = { label: 'Try again' }
      return page(parts.site, { heading: 'That did not work', lead: UNAVAILABLE, button }, 503)
    }
  }, HEADERS)
}
