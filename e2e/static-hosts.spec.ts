import { cpSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import sirv from 'sirv'
import { zeroAddress } from 'viem'
import { demoAccounts } from '../cli/local/accounts.ts'
import { closeServer, listen } from '../cli/ports.ts'
import { readJson, startOtherChain } from '../cli/test/other-chain.ts'
import { scratchDir } from '../cli/test/turnout.ts'
import { going, startRsvp } from './pages/rsvp.ts'
import { Chain } from './support/chain.ts'
import { test as base, expect } from './support/index.ts'
import { Wallet } from './support/wallet.ts'

const CID = 'bafybeigdyrzt5sfp7udm7hu76uh7y26nf3efuylqabf3oclgtqy55fbzdi'

interface Deployed {
  chain: Chain
  folder: string
  /** Puts the site folder at that path of a new file server, and gives its URL. */
  host(path: string): Promise<string>
}

const test = base.extend<{ deployed: Deployed }>({
  async deployed({}, use) {
    const other = await startOtherChain(777)
    const out = scratchDir()
    expect(await other.deploy(out)).toMatchObject({ code: 0 })
    const folder = join(out, 'site')
    const { contract, subgraphUrls } = readJson(folder, 'config.json')
    const urls = { rpcUrl: other.rpcUrl, subgraphUrl: subgraphUrls[0], chainId: 777 }
    const closers = [other.close]
    await use({
      chain: new Chain({ ...urls, contract, dollar: zeroAddress }),
      folder,
      async host(path) {
        const root = scratchDir()
        cpSync(folder, join(root, path), { recursive: true })
        const server = createServer(sirv(root))
        closers.push(() => closeServer(server))
        return (await listen(server)) + path
      },
    })
    for (const close of closers) await close()
  },
})

test('a deployed site works from a plain file server, at any path, with no demo', async ({
  page,
  context,
  deployed: { chain, folder, host },
  pageErrors,
}) => {
  const event = await chain.createEvent()
  const wallet = await Wallet.install(context, chain)
  const heading = page.getByRole('heading', { level: 1 })
  const unwanted: string[] = []
  page.on('response', (response) => {
    if (response.status() === 404 || /demo/i.test(response.url())) unwanted.push(response.url())
  })
  // Even a configuration that asks for demo accounts gets none off the local chain.
  const config = { ...readJson(folder, 'config.json'), demo: { accounts: demoAccounts } }
  writeFileSync(join(folder, 'config.json'), JSON.stringify(config))

  for (const path of ['/', '/clubs/chess%20night/', `/ipfs/${CID}/`]) {
    const site = await host(decodeURI(path))
    await page.goto(`${site}#/events/${event.id}`)
    await expect(heading).toHaveText(event.name)
    await page.reload()
    await expect(heading).toHaveText(event.name)
    await page.getByRole('banner').getByRole('link').first().click()
    await page.getByRole('list', { name: 'Events' }).getByRole('link', { name: event.name }).click()
    await expect(heading).toHaveText(event.name)
    expect(new URL(page.url()).pathname).toBe(path)
  }

  await page.getByRole('button', { name: 'Connect wallet' }).first().click()
  await expect(page.getByRole('dialog').getByRole('button', { name: 'Test Wallet' })).toBeVisible()
  await expect(page.getByText(/demo/i)).toHaveCount(0)
  await page.keyboard.press('Escape')
  await wallet.connect(page)
  await startRsvp(page)
  await expect(going(page)).toBeVisible()
  expect(await chain.balance(chain.contract)).toBe(event.deposit)
  expect(unwanted).toEqual([])

  expect(pageErrors.unexpected()).toEqual([])
  pageErrors.allow(/Content.Security.Policy/i)
  await page.evaluate(() => {
    const script = document.createElement('script')
    script.textContent = 'document.title = "injected"'
    document.head.append(script)
  })
  await expect(page).not.toHaveTitle('injected')
  const policy = await page.locator('meta[http-equiv]').getAttribute('content')
  expect(policy).toMatch(/^default-src 'none'; script-src 'self';/)
  expect(policy).not.toContain('unsafe')
})
