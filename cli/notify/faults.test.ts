import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { Database } from '../../indexer/core/store/database.ts'
import { openSqlite } from '../../indexer/node/adapters/database.ts'
import { writeJson } from '../files.ts'
import { PATIENTLY } from '../test/events.ts'
import { runTurnout, scratchDir, spawnTurnout, startTurnout } from '../test/turnout.ts'
import { DATABASE_FILE } from './database.ts'
import { connectTo, post, signedRequest } from './test/rig.ts'
import { linkIn, parseMail, TestSmtp } from './test/smtp-server.ts'

const SEED = Number(process.env.SEED ?? 1)
const GUESTS = 12
const FAULTS = [
  'kill before a mail is kept',
  'kill once it is kept',
  'kill at any time',
  'kill when idle',
  'killed while it happens',
  'outage',
  'deferrals',
]

test(`no mail is lost, and only one that was being delivered at a kill is repeated (SEED=${SEED})`, async () => {
  const draws = fc.sample(fc.noBias(fc.nat(9999)), { seed: SEED, numRuns: 2000 }).values()
  const draw = (below) => draws.next().value % below
  const stack = await startTurnout(scratchDir(), ['--no-demo'])
  const smtp = await new TestSmtp().start()
  const { chain, config: local } = await connectTo(stack)
  const config = {
    ...local,
    notifyUrl: 'https://mail.example',
    site: { url: 'https://events.example' },
  }
  const [site, dataDir] = [scratchDir(), scratchDir()]
  const args = [
    'notify',
    site,
    '--smtp',
    smtp.url,
    '--data-dir',
    dataDir,
    '--port',
    '0',
    '--reorg-wait',
    '0.15',
  ]
  let service
  onTestFinished(async () => {
    service.child.kill('SIGKILL')
    await Promise.all([stack.stop('SIGKILL'), smtp.stop()])
  })

  async function start(changes = {}) {
    writeJson(join(site, 'config.json'), { ...config, ...changes })
    service = spawnTurnout(args)
    await expect.poll(service.output, PATIENTLY).toContain('Listening on')
    return `http://${/Listening on (\S+),/.exec(service.output())[1]}`
  }

  /** The last mail on each connection is the only one that the service may not have written off. */
  const mayRepeat = []
  let lifeBegan = 0
  async function kill({ idle = false } = {}) {
    service.child.kill('SIGKILL')
    await service.finished
    await smtp.stop()
    const lastOfEach = new Map(smtp.received.slice(lifeBegan).map((mail) => [mail.session, mail]))
    if (!idle) mayRepeat.push(...lastOfEach.values())
    lifeBegan = smtp.received.length
    await smtp.start()
  }

  const origin = await start()
  expect(await runTurnout(args)).toEqual({
    code: 1,
    output: expect.stringContaining('already running'),
  })
  const db = new Database(openSqlite(join(dataDir, DATABASE_FILE)), 5000)
  onTestFinished(() => db.close())
  const queued = () => db.number('SELECT count(*) FROM outbox')
  const caughtUp = async () => {
    const head = await chain.blockNumber()
    await expect
      .poll(() => db.number('SELECT block FROM progress') >= head && queued() === 0, PATIENTLY)
      .toBe(true)
  }

  const event = await chain.createEvent({ name: 'Talk', start: (await chain.now()) + 1e6 })
  const emails = []
  for (const guest of await chain.guests(event, GUESTS)) {
    emails.push(`guest${emails.length}@guests.example`)
    await post(`${origin}/subscribe`, await signedRequest(chain, config, guest, emails.at(-1)))
  }
  await expect.poll(() => smtp.received.length, PATIENTLY).toBe(GUESTS)
  for (const mail of await smtp.take())
    await post(linkIn(mail, 'Confirm').replace(config.notifyUrl, origin))

  /** Resolves when a server hook has been called a seeded number of times. */
  const atSomeMail = (install) =>
    new Promise((resolve) => {
      let left = 1 + draw(GUESTS)
      install(() => {
        if (--left !== 0) return
        service.child.kill('SIGKILL')
        resolve()
      })
    })
  const faults = {
    async 'kill before a mail is kept'(happen) {
      await Promise.all([
        atSomeMail((hook) => (smtp.refuse = (stage) => (stage === 'RCPT' ? hook() : undefined))),
        happen(),
      ])
      await kill().then(start)
    },
    async 'kill once it is kept'(happen) {
      await Promise.all([atSomeMail((hook) => (smtp.onKept = hook)), happen()])
      await kill().then(start)
    },
    async 'kill at any time'(happen) {
      await happen()
      await sleep(draw(400))
      await kill().then(start)
    },
    async 'kill when idle'(happen) {
      await happen()
      await caughtUp()
      await kill({ idle: true }).then(start)
    },
    async 'killed while it happens'(happen) {
      await kill({ idle: true })
      await happen()
      await start()
    },
    async outage(happen) {
      await smtp.stop()
      await happen()
      await expect.poll(queued, PATIENTLY).toBe(GUESTS)
      await kill({ idle: true })
      await smtp.stop()
      await start()
      await expect.poll(service.output, PATIENTLY).toContain('will be tried again')
      await smtp.start()
    },
    async deferrals(happen) {
      let left = GUESTS
      smtp.refuse = () => (draw(3) === 0 && left-- > 0 ? '451 4.7.1 Try again later' : undefined)
      await happen()
    },
  }

  const expected = []
  const order = FAULTS.map((name) => [draw(1000), name]).sort(([one], [other]) => one - other)
  for (const [, name] of order) {
    expected.push(`> ${name}`)
    await faults[name](() => chain.write(event.host, 'announce', [event.id, name, '0x']))
    await caughtUp()
    Object.assign(smtp, { refuse: () => undefined, onKept: () => {} })
  }
  // A reminder falls due, and the site drops its subgraph, while the service is down.
  await kill({ idle: true })
  await chain.skipTo(event.cutoff - 5 * 3600)
  await start({ subgraphUrls: [], browserIndex: { snapshot: 'snapshot' } })
  await caughtUp()
  await chain.cancelEvent(event)
  await caughtUp()
  expected.push('Still coming? Talk', 'Cancelled: Talk')

  const mails = await Promise.all(smtp.received.map(parseMail))
  const excused = (await Promise.all(mayRepeat.map(parseMail))).map(({ messageId }) => messageId)
  const distinct = [...new Map(mails.map((mail) => [mail.messageId, mail])).values()]
  for (const email of emails) {
    const own = distinct.filter(({ recipients }) => recipients[0] === email)
    expect(own.map(({ text, subject }) => /^> .*/m.exec(text)?.[0] ?? subject)).toEqual(expected)
  }
  const repeated = mails
    .filter((mail) => !distinct.includes(mail))
    .map(({ messageId }) => messageId)
  expect(repeated.length).toBeGreaterThan(0)
  expect(excused).toEqual(expect.arrayContaining(repeated))
})
