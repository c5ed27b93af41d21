import { createServer } from 'node:http'
import { expect, onTestFinished } from 'vitest'
import { Chain } from '../../../e2e/support/chain.ts'
import { Database } from '../../../indexer/core/store/database.ts'
import { openSqlite } from '../../../indexer/node/adapters/database.ts'
import { emailTypedData } from '../../../src/domain/email-request.ts'
import { closeServer, listen } from '../../ports.ts'
import { scratchDir } from '../../test/turnout.ts'
import { sender } from '../deliver.ts'
import { follower } from '../follow.ts'
import { Counts } from '../limits.ts'
import { openParts } from '../parts.ts'
import { statusReader } from '../status.ts'
import { serveWeb } from '../web.ts'
import { linkIn, TestSmtp } from './smtp-server.ts'

export async function connectTo({ addresses }) {
  const config = await (await fetch(`${addresses.appUrl}/config.json`)).json()
  return { config, chain: new Chain({ ...addresses, dollar: config.tokens[0].address }) }
}

/** What the app would send. */
export async function signedRequest(chain, config, account, email, more = {}) {
  const request = { account: account.address, email, signedAt: await chain.now(), ...more }
  const signature = await account.signTypedData(emailTypedData(config, config.notifyUrl, request))
  return { ...request, signature }
}

export async function post(url, body = undefined, headers = {}) {
  const response = await fetch(url, { method: 'POST', body: JSON.stringify(body), headers })
  return { status: response.status, text: await response.text() }
}

/** The service's real parts, with its rounds run by the test and not by timers. */
export async function startRig({ chain, config: base }, site = undefined, dataDir = scratchDir()) {
  const smtp = await new TestSmtp().start()
  const server = createServer()
  const notifyUrl = `${await listen(server)}/mail`
  const config = { ...base, notifyUrl, site }
  const warnings = []
  const subgraphUrls = [...config.subgraphUrls]
  const parts = openParts({
    site: { config, notifyUrl, url: 'https://events.example/' },
    subgraphUrls,
    dataDir,
    smtpUrl: smtp.url,
    report: (line) => warnings.push(line),
  })
  const clients = new Counts(new Database(openSqlite(':memory:'), 0))
  server.on('request', serveWeb(parts, { clients, check: statusReader(parts), behindProxy: true }))
  onTestFinished(async () => {
    await closeServer(server)
    parts.close()
    await smtp.stop()
  })

  const follow = follower(parts)
  const sendRound = sender(parts, new AbortController().signal)
  const rig = {
    ...{ smtp, parts, config, dataDir, warnings, subgraphUrls, follow },
    async queue() {
      await follow()
      await follow()
    },
    /** Sends all that is due, and gives it. */
    async send() {
      while (parts.outbox.due(1).length > 0 && (await sendRound()) === 0);
      return smtp.take()
    },
    async mails() {
      await rig.queue()
      return rig.send()
    },
    ask: async (account, email, more = {}, headers = {}) =>
      post(
        `${notifyUrl}/subscribe`,
        await signedRequest(chain, config, account, email, more),
        headers,
      ),
    /** Subscribes `name@guests.example`, and gives its confirmation. */
    async subscribe(account, name, event = undefined) {
      await rig.ask(account, `${name}@guests.example`, { event: event?.id })
      const [confirmation, ...others] = await rig.send()
      expect(others).toEqual([])
      expect((await post(linkIn(confirmation, 'Confirm'))).status).toBe(200)
      return confirmation
    },
  }
  return rig
}

/** `name: subject` for each mail, sorted. */
export function summary(mails) {
  return mails.map(({ recipients, subject }) => `${recipients[0].split('@')[0]}: ${subject}`).sort()
}
