// An organiser's site, with nothing but a file server and a public node.
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import sirv from 'sirv'
import { zeroAddress } from 'viem'
import { startAnvil } from '../cli/local/anvil.ts'
import { closeServer, listen } from '../cli/ports.ts'
import { KEY, readJson } from '../cli/test/other-chain.ts'
import { LOGO, pngSize } from '../cli/test/site-files.ts'
import { runTurnout, scratchDir } from '../cli/test/turnout.ts'
import { Door, startingSoon, ticketText } from './pages/door.ts'
import { expectBlock, title } from './pages/history.ts'
import { button, payouts } from './pages/manage.ts'
import { going, guestList, registration, rsvpButton, startRsvp } from './pages/rsvp.ts'
import { Chain } from './support/chain.ts'
import { test as base, DAY, expect, expectAccessible } from './support/index.ts'
import { startPublicNode } from './support/public-node/index.ts'
import { Wallet } from './support/wallet.ts'

const CHAIN_ID = 777
const PATH = '/clubs/chess%20night/'

/** No subgraph follows this chain, so a write has nothing to wait for. */
class UnindexedChain extends Chain {
  override async indexed(): Promise<void> {}
}

const test = base.extend({
  // Nothing here needs the worker's own stack.
  baseURL: undefined,
  routePublicUrls: ({}, use) => use(async () => {}),

  async own({}, use) {
    const anvil = await startAnvil({ chainId: CHAIN_ID })
    const node = await startPublicNode(anvil.url, { seed: Number(process.env.SEED ?? 1) })
    const out = scratchDir()
    const folder = join(out, 'site')
    const files = sirv(folder, { dev: true })
    const server = createServer((request, response) => {
      if (!request.url.startsWith(PATH)) return response.writeHead(404).end()
      request.url = request.url.slice(PATH.length - 1)
      files(request, response)
    })
    const url = (await listen(server)) + PATH
    await use({ anvil, node, out, folder, url, server })
    await closeServer(server)
    await node.close()
    await anvil.close()
  },
})

async function turnout(...args) {
  const { code, output } = await runTurnout(args, { env: { TURNOUT_PRIVATE_KEY: KEY } })
  expect(code, output).toBe(0)
}

/** Holds back those requests of a page or context, until the function that it gives is called. */
async function hold(owner, isHeld) {
  let release
  const released = new Promise((resolve) => {
    release = resolve
  })
  await owner.route(isHeld, (route) => released.then(() => route.continue()).catch(() => {}))
  return async () => {
    release()
    await owner.unrouteAll({ behavior: 'wait' })
  }
}

const isFile = ({ pathname }) => /\.\w+$/.test(pathname)

function expectPaint(page) {
  const paints = () => performance.getEntriesByName('first-contentful-paint').length
  return expect.poll(() => page.evaluate(paints)).toBe(1)
}

/** Notes any moment at which the event's place is missing from the page, once it has been there. */
function watchForGaps(place) {
  let hasShown = false
  window.gaps = 0
  new MutationObserver(() => {
    const shows = document.querySelector('#root')?.textContent.includes(place)
    if (hasShown && !shows) window.gaps++
    hasShown ||= shows
  }).observe(document, { subtree: true, childList: true })
}

test('from a previewed link through RSVP, door and settlement to a past block', async ({
  page,
  context,
  browser,
  pageErrors,
  own: { anvil, node, out, folder, url, server },
}) => {
  test.slow()
  const urls = { rpcUrl: anvil.url, subgraphUrl: '', chainId: CHAIN_ID }
  const host = await new UnindexedChain({ ...urls, contract: zeroAddress }).account()
  const logo = join(scratchDir(), 'logo.svg')
  writeFileSync(logo, LOGO)
  await turnout(
    ...['deploy', '--chain', `${CHAIN_ID}`, '--rpc', node.url, '--browser-index', '--out', out],
    ...['--site-name', 'Chess Night', '--site-url', url, '--host', host.address, '--yes'],
    ...['--logo', logo, '--accent', '#ff8800'],
  )
  const { contract, subgraphUrls } = readJson(folder, 'config.json')
  expect(subgraphUrls).toEqual([])
  const chain = new UnindexedChain({ ...urls, contract })
  const event = await chain.createEvent({
    host,
    name: 'Blitz & <b>pizza</b>',
    ...(await startingSoon(chain)),
  })
  const airdrop = await chain.createEvent({ name: 'FREE AIRDROP' })
  await node.catchUp()
  await turnout('publish', folder)
  // The snapshot lacks this guest.
  const absentee = await chain.rsvp(event)
  const withOneGuest = await chain.blockNumber()

  const link = `${url}e/${event.id}/`
  const wallet = await Wallet.install(context, chain)
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await page.addInitScript(watchForGaps, 'The town hall')
  const releaseNode = await hold(context, ({ origin }) => node.url.startsWith(origin))
  const missing = []
  page.on('response', (response) => response.status() === 404 && missing.push(response.url()))

  await test.step('a chat previews the link, and its HTML alone paints the event', async () => {
    const release = await hold(page, isFile)
    await page.goto(`${link}?fbclid=1`, { waitUntil: 'commit' })
    await expectPaint(page)
    await expect(title(page)).toHaveText(event.name)
    await expect(title(page)).toHaveCSS('font-weight', '600')
    for (const text of ['The town hall', '0.01 ETH deposit', /\d:\d\d.*Berlin/]) {
      await expect(page.getByText(text)).toBeVisible()
    }
    const tag = (name) => page.locator(`meta[property="og:${name}"]`).getAttribute('content')
    expect(await Promise.all(['title', 'site_name', 'url'].map(tag))).toEqual([
      event.name,
      'Chess Night',
      link,
    ])
    const image = await tag('image')
    expect(pngSize(folder, image.replace(url, ''))).toEqual([1200, 630])
    expect((await fetch(image)).headers.get('content-type')).toBe('image/png')
    expect((await fetch(`${url}e/${airdrop.id}/`)).status).toBe(404)
    await rsvpButton(page).click()
    await expect(rsvpButton(page)).toHaveAttribute('aria-disabled', 'true')
    await release()
  })

  await test.step('the press is answered before the node has answered anything', async () => {
    await expect(page.getByRole('dialog')).toContainText('0.01 ETH')
    await expect(registration(page)).not.toContainText('seats taken')
    await releaseNode()
  })

  await test.step('the page becomes the app, and the guest takes a seat', async () => {
    await expect(registration(page)).toContainText('1 of 20 seats taken')
    expect(await page.evaluate(() => window.gaps)).toBe(0)
    await expect(page.getByRole('dialog')).toContainText('0.01 ETH')
    await page.keyboard.press('Escape')
    await expect(page).toHaveURL(`${url}#/events/${event.id}`)
    await expect(page).toHaveTitle(`${event.name} · Chess Night`)
    await wallet.connect(page)
    await startRsvp(page)
    await expect(going(page)).toBeVisible()
    await expect(guestList(page).getByRole('listitem')).toHaveCount(2)
    await button(page, 'Copy link').click()
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(link)
    await expectAccessible(page)

    await page.getByRole('banner').getByRole('link', { name: 'Chess Night' }).click()
    await expect(page.getByRole('list', { name: 'Events' }).getByRole('listitem')).toHaveText([
      /Blitz/,
    ])
    await expect(page.locator('link[rel=canonical], meta[property="og:url"]')).toHaveCount(0)
  })

  const hostContext = await browser.newContext()
  pageErrors.watch(hostContext)
  const hosts = {
    wallet: await Wallet.install(hostContext, chain),
    page: await hostContext.newPage(),
  }

  await test.step('the front page has its events from the first paint on', async () => {
    await hosts.page.addInitScript(watchForGaps, 'The town hall')
    const release = await hold(hosts.page, isFile)
    await hosts.page.goto(url, { waitUntil: 'commit' })
    await expectPaint(hosts.page)
    const card = hosts.page.getByRole('link', { name: event.name })
    await expect(card).toHaveAttribute('href', `./e/${event.id}/`)
    await release()
    await expect(hosts.page.getByRole('list', { name: 'Events' })).toContainText('18 seats left')
    expect(await hosts.page.evaluate(() => window.gaps)).toBe(0)
    const feed = hosts.page.getByRole('link', { name: 'Subscribe to the calendar' })
    await expect(feed).toHaveAttribute('href', `${url}events.ics`)
  })

  await test.step('the host checks the guest in, and settles', async () => {
    await chain.skipTo(event.start)
    const door = await Door.open({ ...hosts, at: url }, event)
    await door.enter(await ticketText(chain, event, wallet.account))
    await door.expectResult('Welcome', wallet.account)
    await door.send()

    await chain.skipTo(event.end + DAY)
    await node.catchUp()
    await hosts.page.goto(`${url}#/events/${event.id}/manage`)
    await button(hosts.page, 'Review and settle').click()
    const before = await Promise.all([wallet.address, absentee].map((who) => chain.balance(who)))
    await button(hosts.page, 'Settle and pay out').click()
    await expect(payouts(hosts.page)).toContainText('Everyone has been paid')
    const after = [wallet.address, absentee, contract].map((who) => chain.balance(who))
    expect(await Promise.all(after)).toEqual([before[0] + event.deposit, before[1], 0n])
  })

  await test.step('a past block shows the event as it was', async () => {
    await page.goto(`${url}#/events/${event.id}?block=${withOneGuest}`)
    await expectBlock(page, withOneGuest)
    await expect(registration(page)).toContainText('1 of 20 seats taken')
    await expect(guestList(page).getByRole('listitem')).toHaveCount(1)
    await expect(guestList(page).getByText('Checked in')).toHaveCount(0)
    expect(missing).toEqual([])
  })

  await test.step('with the file server gone, the link opens the copy that the door saved', async () => {
    await closeServer(server)
    await hosts.page.goto(link)
    await expect(title(hosts.page)).toHaveText(event.name)
    const mark = hosts.page.getByRole('banner').locator('img').first()
    await expect(mark).toHaveAttribute('src', /logo\.svg/)
    await expect.poll(() => mark.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0)
  })
  await hostContext.close()
})
