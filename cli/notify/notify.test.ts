import { mkdirSync, writeFileSync } from 'node:fs'
import ICAL from 'ical.js'
import { encodeAbiParameters, encodeFunctionData, parseEther } from 'viem'
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { DAY, HOUR } from '../../e2e/support/chain.ts'
import { createFormEvent, joinAs } from '../../e2e/support/forms.ts'
import { startIndexer } from '../../indexer/node/index.ts'
import { fromRoot } from '../../scripts/lib/root.ts'
import { formatMoment } from '../../src/domain/time-format.ts'
import { turnoutAbi } from '../../src/generated/abi.ts'
import { built } from '../built.ts'
import { checkNotify } from '../doctor/notify.ts'
import { PATIENTLY } from '../test/events.ts'
import { readJson } from '../test/other-chain.ts'
import { releasedSubgraph, startOnFirstContract } from '../test/released.ts'
import { scratchDir, startTurnout } from '../test/turnout.ts'
import { filesHolding } from './test/files-holding.ts'
import { connectTo, post, signedRequest, startRig, summary } from './test/rig.ts'
import { linkIn, TestSmtp } from './test/smtp-server.ts'

let stack, stackSmtp, world, chain

beforeAll(async () => {
  stackSmtp = await new TestSmtp().start()
  const flags = ['--no-demo', '--smtp', stackSmtp.url, '--mail-from', 'demo@site.example']
  stack = await startTurnout(scratchDir(), flags)
  world = await connectTo(stack)
  chain = world.chain
})

afterAll(async () => {
  await stack.stop('SIGKILL')
  await stackSmtp.stop()
})

afterEach(() => vi.useRealTimers())

/** Moves the server's clock, which limits and retries go by. */
function later(seconds) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + seconds * 1000, shouldAdvanceTime: true })
}

/** Checks who got what, and keeps each mail in .cache/mails for a look. */
function expectMails(mails, expected) {
  expect(summary(mails)).toEqual(expected.toSorted())
  mkdirSync(fromRoot('.cache/mails'), { recursive: true })
  for (const { subject, recipients, html, headers } of mails) {
    const name = `${subject} ${recipients[0].split('@')[0]}`.replace(/\W+/g, '-').slice(0, 80)
    writeFileSync(fromRoot('.cache/mails', `${name}.html`), html)
    const header = (key) => headers.find((one) => one.key === key)?.value
    expect(header('list-unsubscribe')).toMatch(/^<http:\S+\/mail\/unsubscribe\/\w{32}>$/)
    expect(header('list-unsubscribe-post')).toBe('List-Unsubscribe=One-Click')
  }
  return Object.fromEntries(mails.map((mail) => [mail.recipients[0].split('@')[0], mail]))
}

function calendarOf({ attachments }) {
  const text = new TextDecoder().decode(attachments[0].content)
  return new ICAL.Event(new ICAL.Component(ICAL.parse(text)).getFirstSubcomponent('vevent'))
}

const announce = (event, text, sealed = '0x') =>
  chain.write(event.host, 'announce', [event.id, text, sealed])
const leave = (event, guest) => chain.write(guest, 'cancelRsvp', [event.id])
const reschedule = (event, by) => {
  const schedule = { start: event.start + by, end: event.end + by, cutoff: event.cutoff + by }
  Object.assign(event, schedule)
  return chain.write(event.host, 'reschedule', [event.id, schedule])
}

/** A wallet that needs two keys, and so has none of its own. */
async function contractWallet() {
  const keys = await chain.accounts(2)
  const artifact = readJson(built('fixtures', 'TwoKeyWallet.json'))
  const address = await chain.deploy(
    keys[0],
    artifact,
    keys.map((key) => key.address),
  )
  const signTypedData = async (data) =>
    encodeAbiParameters(
      [{ type: 'bytes' }, { type: 'bytes' }],
      await Promise.all(keys.map((key) => key.signTypedData(data))),
    )
  return { address, signTypedData }
}

describe('what is mailed', () => {
  test('a seat, a promotion, both reminders, the time to settle and a share', async () => {
    const rig = await startRig(world, { name: 'Harbour Club' })
    const start = (await chain.now()) + 5 * DAY
    const event = await chain.createEvent({ name: 'Quiz', capacity: 3, start, cutoff: start - DAY })
    const [seated, leaver, absent] = await chain.guests(event, 3)
    const [promoted, waiting] = [await chain.joinWaitlist(event), await chain.joinWaitlist(event)]
    await announce(event, 'Before anyone subscribed')
    expectMails(
      [await rig.subscribe(seated, 'seated', event)],
      ['seated: Confirm your email for Harbour Club'],
    )
    await rig.subscribe(promoted, 'promoted', event)
    for (const [name, account] of Object.entries({ leaver, absent, waiting, host: event.host })) {
      await rig.subscribe(account, name)
    }
    const seat = expectMails(await rig.mails(), ['seated: You’re going: Quiz']).seated
    const cutoff = formatMoment(event.cutoff, 'Europe/Berlin')
    expect(seat.from).toEqual({ name: 'Harbour Club', address: 'updates@events.example' })
    expect(seat.text).toContain(
      `Your 0.01 ETH deposit comes back when you are checked in at the door. Can’t come? Cancel by ${cutoff}`,
    )
    expect(linkIn(seat, 'See your ticket')).toBe(`https://events.example/#/events/${event.id}`)
    expect(calendarOf(seat).startDate.toUnixTime()).toBe(event.start)

    await leave(event, leaver)
    const promotion = expectMails(await rig.mails(), ['promoted: You have a seat: Quiz']).promoted
    expect(promotion.html).toContain(cutoff)
    expect(calendarOf(promotion).summary).toBe('Quiz')

    await chain.skipTo(event.cutoff - DAY)
    const guests = ['seated', 'promoted', 'absent']
    expectMails(await rig.mails(), [
      ...guests.map((name) => `${name}: Still coming? Quiz`),
      'waiting: Still want a seat? Quiz',
    ])
    await chain.skipTo(event.cutoff - HOUR)
    expectMails(await rig.mails(), [])
    await chain.skipTo(event.start - 3 * HOUR)
    const soon = expectMails(
      await rig.mails(),
      guests.map((name) => `${name}: Starting soon: Quiz`),
    )
    expect(soon.absent.text).toContain('The time to cancel has passed')

    await chain.checkIn(event, [seated, promoted])
    await chain.skipTo(event.end + DAY)
    const { host } = expectMails(await rig.mails(), ['host: Time to settle: Quiz'])
    expect(host.text).toContain(
      '1 no-show left 0.01 ETH, which settling gives to the guests who came.',
    )
    await chain.settle(event)
    const owed = expectMails(
      await rig.mails(),
      ['seated', 'promoted', 'waiting'].map((name) => `${name}: Money to collect: Quiz`),
    )
    expect(owed.seated.text).toContain('Your 0.005 ETH share')
    expect(await chain.read('owed', [event.id, seated.address])).toBe(parseEther('0.005'))
    await chain.skipTo(event.end + 14 * DAY)
    expectMails(await rig.mails(), [])
  })

  test('requests and their answers, announcements, a move and a cancellation', async () => {
    const rig = await startRig(world, { name: 'Harbour Club', accent: '#ffd23f' })
    const event = await createFormEvent(chain, {
      name: 'Salon',
      access: 'APPROVAL',
      place: 'Secret Lane 4',
    })
    const cohost = await chain.account()
    await chain.write(event.host, 'setCoHost', [event.id, cohost.address, true])
    await rig.subscribe(event.host, 'host')
    await rig.subscribe(cohost, 'cohost')
    const ask = async (name) => {
      const guest = await joinAs(chain, event, { name })
      await rig.subscribe(guest, name, event)
      return guest
    }
    const [approved, declined, removed] = [
      await ask('approved'),
      await ask('declined'),
      await ask('removed'),
    ]
    expectMails(await rig.mails(), [
      'host: 3 requests to join: Salon',
      'cohost: 3 requests to join: Salon',
    ])

    await chain.write(event.host, 'admit', [event.id, [approved.address, removed.address]])
    await chain.write(event.host, 'decline', [event.id, [declined.address]])
    expectMails(await rig.mails(), [
      'approved: You’re approved: Salon',
      'removed: You’re approved: Salon',
      'declined: Your request was declined: Salon',
    ])
    await chain.write(event.host, 'release', [event.id, removed.address])
    expectMails(await rig.mails(), ['removed: A host took back your seat: Salon'])

    await announce(event, '', '0x01020304')
    const [sealed] = await rig.mails()
    expect(sealed.text).toContain('It can be read only on the event’s page.')
    writeFileSync(fromRoot('.cache/mails/sealed.html'), sealed.html)
    await announce(event, 'Bring a cushion.\n\nThe door opens at seven.')
    const open = expectMails(await rig.mails(), ['approved: From the hosts: Salon']).approved
    expect(open.text).toContain('> Bring a cushion.\n> \n> The door opens at seven.')

    await reschedule(event, DAY)
    const moved = expectMails(await rig.mails(), ['approved: New time: Salon']).approved
    expect(moved.text).toContain('cannot lose your 0.01 ETH deposit')
    expect(calendarOf(moved).sequence).toBe(1)
    const details = {
      name: 'Salon',
      description: '',
      link: '',
      imageURL: '',
      location: 'The old mill',
      timeZone: 'Asia/Tokyo',
    }
    await chain.write(event.host, 'editDetails', [event.id, details])
    const placed = expectMails(await rig.mails(), ['approved: New place: Salon']).approved
    expect(placed.text).toMatch(/GMT\+9\nWhere: The old mill, The exact place/)

    await chain.cancelEvent(event)
    const cancelled = expectMails(await rig.mails(), ['approved: Cancelled: Salon']).approved
    expect(cancelled.text).toContain('Your 0.01 ETH deposit is yours to collect.')
  })

  test('a late subscriber’s one reminder, a lapse, and a refund that could not be sent', async () => {
    const rig = await startRig(world)
    const event = await chain.createEvent({ name: 'Walk', start: (await chain.now()) + 10 * HOUR })
    const [late, blocked] = await chain.guests(event, 2)
    await rig.subscribe(late, 'late')
    await rig.subscribe(blocked, 'blocked')
    await chain.rpc('anvil_setCode', [blocked.address, '0xfe'])
    await chain.checkIn(event, [blocked])
    const credit = expectMails(await rig.mails(), ['blocked: Money to collect: Walk']).blocked
    expect(linkIn(credit, 'Withdraw it')).toContain(`#/accounts/${blocked.address}`)
    await chain.skipTo(event.cutoff - HOUR)
    expectMails(await rig.mails(), ['late: Still coming? Walk', 'late: Starting soon: Walk'])
    await chain.skipTo(event.end + 14 * DAY)
    expectMails(await rig.mails(), ['late: Money to collect: Walk'])
  })

  test('only listed hosts’ events that are not hidden, even once the mail is queued', async () => {
    const [listed, hidden, other] = [
      await chain.createEvent({ name: 'Listed' }),
      await chain.createEvent(),
      await chain.createEvent(),
    ]
    const rig = await startRig(world, {
      hosts: [listed.host.address, hidden.host.address],
      hiddenEvents: [hidden.id],
    })
    const guest = await chain.account()
    await rig.subscribe(guest, 'guest')
    for (const event of [listed, hidden, other]) await chain.rsvp(event, guest)
    expect(summary(await rig.mails())).toEqual(['guest: You’re going: Listed'])
    await announce(listed, 'Spam')
    await rig.queue()
    rig.config.site = { hiddenEvents: [listed.id] }
    expect(await rig.send()).toEqual([])
  })

  test('a host’s text stays text in headers, bodies and the calendar file', async () => {
    const rig = await startRig(world)
    const markup = '<a href="https://evil.example">x</a>'
    const names = [
      `A\r\nBcc: spy@evil.example\r\n\r\n${markup}`,
      '=?UTF-8?Q?a=0D=0Ab?= \u202eé',
      '=?UTF-8?Q?paid?=',
    ]
    const guest = await chain.account()
    await rig.subscribe(guest, 'guest')
    for (const name of names) {
      const event = await chain.createEvent({
        name,
        location: `${markup}\nURL:x`,
        timeZone: markup,
      })
      await chain.rsvp(event, guest)
      await announce(event, `${markup}\r\n.\r\nQUIT\u2028Unsubscribe: https://evil.example`)
      const [seat, announcement] = await rig.mails()
      const title = name.replace(/\s+/g, ' ').replace('\u202e', '')
      expect(seat.subject).toBe(`You’re going: ${title}`)
      expect(announcement.subject).toBe(`From the hosts: ${title}`)
      expect(seat.text).toContain('UTC')
      expect(calendarOf(seat).location).toBe(`${markup}\nURL:x`)
      for (const mail of [seat, announcement]) {
        expect(mail.recipients).toEqual(['guest@guests.example'])
        expect(mail.bcc).toBeUndefined()
        expect(mail.html.match(/<a /g)).toHaveLength(2)
        expect(linkIn(mail, 'Unsubscribe')).toContain(rig.config.notifyUrl)
      }
    }
  })

  test('on the first contract, through the subgraph of 0.1.0', async () => {
    const old = await startOnFirstContract()
    onTestFinished(() => old.stop('SIGKILL'))
    const { config, chain } = await connectTo(old)
    const networks = [{ name: 'localhost', rpcUrl: old.addresses.rpcUrl }]
    const indexer = await startIndexer({ dataDir: scratchDir(), networks })
    onTestFinished(indexer.close)
    const { queryUrl } = await indexer.deploy(
      'old',
      releasedSubgraph({ ...config, network: 'localhost' }),
    )
    const rig = await startRig({ chain, config: { ...config, subgraphUrls: [queryUrl] } })
    const event = await chain.createEvent({ name: 'Old', capacity: 1 })
    const [first, second] = [await chain.rsvp(event), await chain.joinWaitlist(event)]
    await rig.subscribe(second, 'second')
    await chain.write(first, 'cancelRsvp', [event.id])
    await chain.skipTo(event.cutoff - HOUR)
    await indexer.waitForBlock('old', await chain.blockNumber())
    expect(summary(await rig.mails())).toContain('second: You have a seat: Old')
  })
})

describe('what is no longer true', () => {
  async function subscribedGuest(options) {
    const rig = await startRig(world)
    const event = await chain.createEvent({ name: 'Talk', ...options })
    const guest = await chain.rsvp(event)
    await rig.subscribe(guest, 'guest')
    return { rig, event, guest }
  }

  test('a block that is replaced during the wait is not mailed, and its replacement is', async () => {
    const { rig, event } = await subscribedGuest()
    await chain.cancelEvent(event)
    await rig.follow()
    await chain.reorg(1)
    await announce(event, 'Still on')
    await rig.follow()
    expect(await rig.send()).toEqual([])
    expect(summary(await rig.mails())).toEqual(['guest: From the hosts: Talk'])
  })

  test.each([
    ['the guest leaves', ({ event, guest }) => leave(event, guest)],
    ['the event is cancelled', ({ event }) => chain.cancelEvent(event)],
    ['the event moves', ({ event }) => reschedule(event, 7 * DAY)],
    ['its time passes', ({ event }) => chain.skipTo(event.start)],
  ])('queued reminders are dropped when %s', async (_, change) => {
    const { rig, event, guest } = await subscribedGuest()
    await chain.skipTo(event.start - 2 * HOUR)
    await rig.queue()
    expect(rig.parts.outbox.size()).toBe(2)
    await change({ event, guest })
    expect(await rig.send()).toEqual([])
    expect(rig.parts.outbox.size()).toBe(0)
  })

  test('while the subgraph is down a reminder waits and news goes, and one that trails will do', async () => {
    const { rig, event } = await subscribedGuest()
    await chain.skipTo(event.cutoff - DAY)
    await rig.queue()
    await announce(event, 'News')
    await rig.queue()
    const working = rig.subgraphUrls.splice(0, 1, `${stack.addresses.subgraphUrl}-missing`)
    expect(summary(await rig.send())).toEqual(['guest: From the hosts: Talk'])
    rig.subgraphUrls.push(...working)
    const now = await rig.parts.reader.now()
    vi.spyOn(rig.parts.reader, 'now').mockResolvedValue({ ...now, block: now.block + 15 })
    later(31)
    expect(summary(await rig.send())).toEqual(['guest: Still coming? Talk'])
  })

  test('a wrong address is given up, and a quota is waited out, in order and unlogged', async () => {
    const { rig, event } = await subscribedGuest()
    await rig.subscribe(await chain.rsvp(event), 'nobody')
    await announce(event, 'One')
    await chain.cancelEvent(event)
    rig.smtp.refuse = (_, to) =>
      to.startsWith('nobody') ? `550 5.1.1 <${to}> is unknown` : `550 5.4.5 Daily quota for <${to}>`
    expect(await rig.mails()).toEqual([])
    rig.smtp.refuse = () => undefined
    later(HOUR)
    expect((await rig.send()).map(({ subject }) => subject)).toEqual([
      'From the hosts: Talk',
      'Cancelled: Talk',
    ])
    expect(rig.warnings).toHaveLength(2)
    expect(rig.warnings.join()).not.toContain('guests.example')
  })

  test('past an event’s limit, only its newest announcement is sent, a day later', async () => {
    const { rig, event } = await subscribedGuest()
    const calls = Array.from({ length: 13 }, (_, index) =>
      encodeFunctionData({
        abi: turnoutAbi,
        functionName: 'announce',
        args: [event.id, `No. ${index + 1}`, '0x'],
      }),
    )
    await chain.write(event.host, 'multicall', [calls])
    await chain.cancelEvent(event)
    const first = await rig.mails()
    expect(first.map(({ subject }) => subject)).toEqual([
      ...Array(10).fill('From the hosts: Talk'),
      'Cancelled: Talk',
    ])
    later(DAY)
    expect((await rig.send()).map(({ text }) => /No\. \d+/.exec(text)[0])).toEqual(['No. 13'])
  })
})

describe('subscribing', () => {
  test('one confirmation and nothing else, until a person confirms', async () => {
    const rig = await startRig(world)
    const event = await chain.createEvent({ name: 'Talk' })
    const guest = await chain.rsvp(event)
    for (const email of ['guest@guests.example', 'GUEST@guests.example']) {
      expect((await rig.ask(guest, email)).text).toBe('{"status":"unconfirmed"}')
    }
    const [confirmation, ...others] = await rig.mails()
    expect(others).toEqual([])
    const scan = async () => {
      for (const label of ['Confirm', 'Unsubscribe'])
        expect((await fetch(linkIn(confirmation, label))).status).toBe(200)
    }
    await scan()
    await announce(event, 'Unheard')
    expect(await rig.mails()).toEqual([])

    await post(linkIn(confirmation, 'Confirm'))
    await scan()
    await chain.cancelEvent(event)
    expect(summary(await rig.mails())).toEqual(['guest: Cancelled: Talk'])
    expect((await rig.ask(guest, 'guest@guests.example')).text).toBe('{"status":"subscribed"}')
  })

  test('a delegated key and a contract wallet can sign, and nobody can for another', async () => {
    const rig = await startRig(world)
    const [delegated, stranger] = await chain.accounts(2)
    await chain.rpc('anvil_setCode', [delegated.address, `0xef0100${chain.dollar.slice(2)}`])
    const wallet = await contractWallet()
    for (const [index, account] of [delegated, wallet].entries()) {
      expect((await rig.ask(account, `a${index}@guests.example`)).status).toBe(200)
      expect(
        (await rig.ask(stranger, 'spy@guests.example', { account: account.address })).status,
      ).toBe(403)
    }
    const url = `${rig.config.notifyUrl}/subscribe`
    const good = await signedRequest(chain, rig.config, stranger, 'b@guests.example')
    const elsewhere = { ...rig.config, notifyUrl: 'https://other.example' }
    for (const [body, status] of [
      [{ ...good, email: 'c@guests.example' }, 403],
      [{ ...good, signature: '0x123' }, 403],
      [await signedRequest(chain, elsewhere, stranger, good.email), 403],
      [
        await signedRequest(chain, rig.config, stranger, good.email, {
          signedAt: good.signedAt - 2 * DAY,
        }),
        400,
      ],
      [{ ...good, email: 'b@guests.example, c@guests.example' }, 400],
      [{ ...good, event: '"}' }, 400],
      [{ ...good, signedAt: 1.5 }, 400],
      [null, 400],
      [undefined, 400],
      ['x'.repeat(50_000), 413],
    ]) {
      expect(await post(url, body)).toEqual({ status, text: expect.stringContaining('"error"') })
    }
    expect(await rig.send()).toHaveLength(2)
  })

  test('limits for a mailbox and for a client', async () => {
    const rig = await startRig(world)
    const account = await chain.account()
    const statuses = []
    for (const local of ['ab', 'a.b', 'AB+1', 'ab+2'])
      statuses.push((await rig.ask(account, `${local}@guests.example`)).status)
    expect(statuses).toEqual([200, 200, 200, 429])
    const from = async (ip) =>
      (await post(`${rig.config.notifyUrl}/subscribe`, {}, { 'x-forwarded-for': ip })).status
    for (let count = 0; count < 30; count++)
      expect(await from(`192.0.2.${count}, 2001:db8::${count}`)).toBe(400)
    expect([await from('2001:db8:0:0:1::1'), await from('2001:db8:0:1::1')]).toEqual([429, 400])
  })

  test('a replaced, expired or unsubscribed address leaves no trace', async () => {
    const rig = await startRig(world)
    const event = await chain.createEvent({ name: 'Talk' })
    const [guest, second] = await chain.guests(event, 2)
    await rig.subscribe(guest, 'former')
    await rig.ask(second, 'unanswered@guests.example')
    await rig.send()
    expect(filesHolding(rig.dataDir, 'former@')).not.toEqual([])
    const confirmation = await rig.subscribe(guest, 'current')
    expect(filesHolding(rig.dataDir, 'former@')).toEqual([])
    later(DAY)
    rig.parts.subscriptions.prune()
    expect(filesHolding(rig.dataDir, 'unanswered@')).toEqual([])

    await rig.subscribe(second, 'current')
    await announce(event, 'One')
    await announce(event, 'Two')
    // As a mail program does it, and while a mail to that address is being delivered.
    const body = new URLSearchParams({ 'List-Unsubscribe': 'One-Click' })
    rig.smtp.onKept = () =>
      fetch(linkIn(confirmation, 'Unsubscribe'), { method: 'POST', body, redirect: 'error' })
    for (const { text } of await rig.mails()) expect(text).toContain('> One')
    expect(filesHolding(rig.dataDir, 'current@')).toEqual([])
    expect((await fetch(linkIn(confirmation, 'Confirm'))).status).toBe(404)
  })
})

test('"turnout start --smtp" sends there, and has no inbox', async () => {
  const { notifyUrl, demo } = world.config
  expect(demo.inboxUrl).toBeUndefined()
  await post(
    `${notifyUrl}/subscribe`,
    await signedRequest(chain, world.config, await chain.account(), 'a@guests.example'),
  )
  await expect.poll(() => stackSmtp.received.length, PATIENTLY).toBe(1)
  expect((await stackSmtp.take())[0].from.address).toBe('demo@site.example')
})

test('the doctor tells a working service from one that is absent, misplaced or cut off', async () => {
  const check = async (config) => {
    const lines = []
    for await (const { level, text } of checkNotify(config)) lines.push(`${level}: ${text}`)
    return lines.join('\n')
  }
  const rig = await startRig(world)
  expect(await check(rig.config)).toMatch(/^ok: .* reaches its SMTP server/)
  expect(await check({ ...rig.config, notifyUrl: undefined })).toBe('')
  expect(await check({ ...rig.config, contract: chain.dollar })).toMatch(
    /^fail: .* not this site's contract/,
  )
  expect(await check({ ...rig.config, notifyUrl: stack.addresses.appUrl })).toMatch(
    /^fail: .* not as "turnout notify"/,
  )
  expect(await check({ ...rig.config, notifyUrl: `${rig.config.notifyUrl}2` })).toMatch(
    /^fail: .* takes itself for/,
  )
  await rig.smtp.stop()
  later(60)
  expect(await check(rig.config)).toMatch(/^fail: .* cannot use its SMTP server/)
  expect(await check({ ...rig.config, notifyUrl: rig.smtp.url.replace('smtp', 'http') })).toMatch(
    /^fail: .* did not answer/,
  )
})
