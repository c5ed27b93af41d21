import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ICAL from 'ical.js'
import { zeroAddress } from 'viem'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { Chain } from '../../e2e/support/chain.ts'
import { createFormEvent } from '../../e2e/support/forms.ts'
import { ask } from '../doctor/index-state.ts'
import { readJson, startOtherChain } from '../test/other-chain.ts'
import { releasedSubgraph } from '../test/released.ts'
import { contents, watchFiles } from '../test/site-files.ts'
import { runTurnout, scratchDir } from '../test/turnout.ts'
import { readEvents } from './read-events.ts'

const URL = 'https://club.example/a&b/'
const MARKUP = `</script></title><img src=x onerror="go()"> $& $' <!--\r\nEND:VEVENT`
const CAUSE = `0x${'c'.repeat(40)}`
const out = scratchDir()
const site = join(out, 'site')
let other, chain, config, host, plain, hostile, gated, unlisted

const configure = (fields) =>
  writeFileSync(join(site, 'config.json'), JSON.stringify({ ...config, ...fields }))
const publish = () => runTurnout(['publish', site], { env: { TZ: 'Asia/Tokyo', LC_ALL: 'en_US' } })
const page = ({ id }) => readFileSync(join(site, 'e', id, 'index.html'), 'utf8')
const dataOf = (event) => JSON.parse(/ld\+json">(.*?)<\/script>/s.exec(page(event))[1])
const feed = () =>
  new ICAL.Component(
    ICAL.parse(readFileSync(join(site, 'events.ics'), 'utf8')),
  ).getAllSubcomponents('vevent')

beforeAll(async () => {
  other = await startOtherChain(777)
  expect(await other.deploy(out)).toMatchObject({ code: 0 })
  config = readJson(site, 'config.json')
  const urls = { rpcUrl: other.rpcUrl, subgraphUrl: config.subgraphUrls[0], chainId: 777 }
  chain = new Chain({ ...urls, contract: config.contract, dollar: '0x' })
  host = await chain.account()
  plain = await chain.createEvent({
    host,
    name: 'Chess',
    beneficiary: CAUSE,
    start: Date.UTC(2099, 6, 1, 17) / 1000,
  })
  const fields = ['name', 'description', 'location', 'link', 'imageURL', 'timeZone']
  const texts = Object.fromEntries(fields.map((field) => [field, MARKUP.slice(0, 64)]))
  hostile = await chain.createEvent({ host, ...texts, description: MARKUP, start: 1e11 - 7200 })
  gated = await createFormEvent(chain, { host, access: 'APPROVAL', place: 'Flat 3, top bell' })
  unlisted = [
    await createFormEvent(chain, { host, access: 'INVITATION', name: 'Surprise party' }),
    await chain.createEvent({ host, name: 'Posted by mistake' }),
    await chain.createEvent({ name: 'FREE AIRDROP' }),
  ]
  config.site = {
    name: 'A <Club>',
    url: URL,
    causes: [{ name: 'Food bank', address: CAUSE }],
    hosts: [host.address],
    hiddenEvents: [unlisted[1].id],
  }
  configure({})
  writeFileSync(join(site, 'robots.txt'), 'User-agent: *\r\nDisallow: /drafts/')
  expect(await publish()).toEqual({
    code: 0,
    output: expect.stringContaining('Published 3 events'),
  })
})
afterAll(() => other.close())

test('each listed event has a page, a picture, an entry in the feed and one in the sitemap', () => {
  const ids = [gated.id, plain.id, hostile.id]
  const files = contents(site)
  const url = `${URL}e/${plain.id}/`
  expect(readJson(site, 'published.json')).toEqual({ version: 1, events: ids })
  expect(page(plain)).toContain('property="og:description" content="Wednesday, July 1, 2099, 7:00')
  expect(page(plain)).toMatch(/Food bank.{0,20}The host gains nothing from a no-show/)
  const data = dataOf(plain)
  expect(data).toMatchObject({
    '@type': 'Event',
    name: 'Chess',
    url,
    startDate: '2099-07-01T19:00:00+02:00',
    location: { '@type': 'Place', name: 'The town hall' },
    organizer: { name: 'A <Club>' },
  })
  expect(files).toHaveProperty([data.image.replace(URL, '')])

  expect(feed().map((entry) => entry.getFirstPropertyValue('uid'))).toEqual(
    ids.map((id) => `${id}@turnout`),
  )
  expect(feed()[1].getFirstPropertyValue('url')).toBe(url)
  expect(feed()[1].getFirstPropertyValue('dtstart').toUnixTime()).toBe(plain.start)
  expect(files['sitemap.xml'].match(/(?<=<loc>)[^<]+/g)).toEqual(
    ['', ...ids.map((id) => `e/${id}/`)].map((path) => URL.replace('&', '&amp;') + path),
  )
  expect(files['robots.txt']).toMatch(/Disallow: \/drafts\/\n.*\nSitemap: \S+sitemap\.xml\n$/)
})

test('nothing sealed or unlisted is published', () => {
  const secrets = [...unlisted.flatMap(({ id, name }) => [id, name]), gated.form.place.slice(2, 60)]
  const { 'config.json': _, ...files } = contents(site)
  const everything = Object.entries(files).join().replaceAll('\r\n ', '')
  expect([...secrets, 'top bell'].filter((secret) => everything.includes(secret))).toEqual([])
})

test('a host’s text stays text', () => {
  const tags = (event) => page(event).match(/<\/?(script|title|img|meta)\b|<!--/g)
  expect(tags(hostile)).toEqual(tags(plain))
  expect(page(hostile)).not.toContain('onerror="')
  expect(page(hostile)).toContain('$&amp; $')
  expect(dataOf(hostile).description).toBe(MARKUP)
  // An unknown zone must not give way to that of the machine which publishes.
  expect(dataOf(hostile).startDate).toMatch(/\+00:00$/)
  expect(page(hostile)).not.toMatch(/GMT\+9|Tokyo/)
  expect(feed()[2].getFirstPropertyValue('description')).toContain(MARKUP.replace('\r', ''))
})

test('the events are read in pages, from the subgraph of 0.1.0 too', async () => {
  const from = (url) => (request) => ask({ url }, request.query, request.variables)
  const events = await readEvents(from(config.subgraphUrls[0]), {}, 2)
  expect(new Set(events.map(({ id }) => id)).size).toBe(6)
  expect(events).toHaveLength(6)

  const source = { network: 'other', contract: config.contract, startBlock: config.startBlock }
  await other.indexer.deploy('old', releasedSubgraph(source))
  await other.indexer.waitForBlock('old', await chain.blockNumber())
  const old = await readEvents(from(config.subgraphUrls[0].replace(/turnout$/, 'old')), {})
  expect(old).toContainEqual(events.find(({ id }) => id === plain.id))
})

test('a run that fails changes nothing, even where a subgraph has lost published events', async () => {
  const source = { network: 'other', contract: zeroAddress, startBlock: 0 }
  await other.indexer.deploy('empty', releasedSubgraph(source))
  await other.indexer.waitForBlock('empty', await chain.blockNumber())
  const subgraphUrls = ['missing', 'empty'].map((name) =>
    config.subgraphUrls[0].replace(/turnout$/, name),
  )
  configure({ subgraphUrls, site: { ...config.site, accent: '#0f6b5c' } })
  const changed = watchFiles(site)
  const { code, output } = await publish()
  expect(output).toMatch(/missing.*lacks the published event.*Nothing was published/s)
  expect([code, changed()]).toEqual([1, []])
})

test('a later run touches only what changed, and takes down what is hidden since', async () => {
  await chain.rsvp(plain)
  await chain.cancelEvent(gated)
  writeFileSync(join(site, 'e', gated.id, 'poster.pdf'), 'the organiser’s')
  const hiddenEvents = [...config.site.hiddenEvents, hostile.id]
  configure({ site: { ...config.site, hiddenEvents } })
  const changed = watchFiles(site)
  expect(await publish()).toMatchObject({ code: 0 })

  const names = changed().map((path) => path.replace(/preview-\w+/, 'preview'))
  const inFolder = ({ id }, ...files) => files.map((name) => `e/${id}/${name}`)
  expect(names).toEqual(
    [
      ...inFolder(gated, 'index.html', 'preview.png', 'preview.png'),
      ...inFolder(hostile, 'index.html', 'preview.png'),
      ...['events.ics', 'index.html', 'published.json', 'sitemap.xml'],
    ].sort(),
  )
  expect(existsSync(join(site, 'e', hostile.id))).toBe(false)
  expect(readdirSync(join(site, 'e', gated.id))).toHaveLength(3)
  expect(dataOf(gated).eventStatus).toBe('https://schema.org/EventCancelled')
  expect(page(gated)).toContain('This event was cancelled')
  expect(feed()[0].getFirstPropertyValue('status')).toBe('CANCELLED')
  expect(feed()[0].getFirstPropertyValue('sequence')).toBe(1)
})
