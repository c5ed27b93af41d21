import { expect, expectAccessible, test } from './support/index.ts'

test('a site with wrong configuration says what is wrong', async ({ page, chain, site }) => {
  await chain.createEvent()
  const good = site.config
  const json = (changes: object) => JSON.stringify({ ...good, ...changes })
  const stranger = (await chain.account()).address
  const cases: [config: string | null, message: string][] = [
    [null, 'config.json must be beside index.html, but the server answered 404.'],
    ['<!doctype html>', 'config.json is not valid JSON'],
    [json({ contract: '0x12' }), 'contract must be an address, but it is "0x12".'],
    [json({ version: 2 }), 'version must be 1'],
    [json({ chain: { ...good.chain, id: 8453 } }), 'its RPC node serves chain 31337'],
    [json({ contract: stranger }), stranger],
    [json({ contract: chain.dollar }), 'The subgraph indexes another contract'],
  ]
  for (const [config, message] of cases) {
    site.serve('config.json', config)
    await page.goto('/')
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(/not set up correctly/)
    await expect(page.getByRole('alert')).toContainText(message)
  }
  await expectAccessible(page)

  site.serve('config.json', json({ subgraphUrls: [`${chain.urls.subgraphUrl}-typo`] }))
  await page.goto('/')
  await expect(page.getByText('The subgraph in config.json answered:')).toContainText('-typo')

  site.serve('config.json', Buffer.from(`\uFEFF${json({})}`, 'utf16le'))
  await page.goto('/')
  await expect(page.getByRole('list', { name: 'Events' })).toBeVisible()
})
