import { toHex } from 'viem'
import { going, openEvent, rsvpButton, startRsvp, tray } from './pages/rsvp.ts'
import { type Chain, expect, type TestEvent, test } from './support/index.ts'

const SEATED = 2
const SPINNER = '[class*=animate-spin]'

async function statusOf(chain: Chain, event: TestEvent, address: string) {
  return (await chain.read<{ status: number }>('getGuest', [event.id, address])).status
}

let event: TestEvent

test.beforeEach(async ({ page, chain, wallet }) => {
  event = await chain.createEvent({ capacity: 1 })
  await page.clock.install()
  await openEvent(page, event, wallet)
})

test('shows signing, mined and indexed, across reloads', async ({
  page,
  chain,
  wallet,
  subgraph,
}) => {
  await subgraph.freeze()
  await chain.automine(false)
  const request = wallet.holdNext()
  await startRsvp(page)
  await expect(tray(page)).toContainText('Signed: not yet')
  request.approve()
  await expect(tray(page)).toContainText('Signed: doneMined: not yet')

  await page.reload()
  await expect(tray(page)).toContainText('Signed: doneMined: not yet')
  await expect(rsvpButton(page).and(page.locator(':enabled'))).toHaveCount(0)
  await chain.mine()
  await expect(tray(page)).toContainText('Mined: doneIndexed: not yet')

  await page.reload()
  await expect(tray(page)).toContainText('Mined: doneIndexed: not yet')
  subgraph.restore()
  await expect(tray(page)).toContainText('Indexed: done')
  await expect(going(page)).toBeVisible()
  expect(wallet.sent).toHaveLength(1)
})

test('finds a transaction that was signed after the page was reloaded', async ({
  page,
  wallet,
}) => {
  const request = wallet.holdNext()
  await startRsvp(page)
  await request.requested
  await page.reload()
  await expect(tray(page)).toContainText('The network has not seen this yet')
  request.approve()
  await expect(tray(page)).toContainText('Indexed: done')
  await expect(going(page)).toBeVisible()
})

test('sends nothing when declined or on another network, and offers to switch or add it', async ({
  page,
  chain,
  wallet,
}) => {
  const confirm = page.getByRole('button', { name: 'Confirm RSVP' })
  const tryAgain = async () => ((await confirm.isVisible()) ? confirm.click() : startRsvp(page))
  wallet.rejectNext()
  await startRsvp(page)
  await expect(tray(page)).toContainText('You declined in your wallet, so nothing was sent.')

  await wallet.setChain(1, { knowsSiteChain: false })
  await expect(page.getByText('Your wallet is on another network', { exact: true })).toBeVisible()
  wallet.requests.length = 0
  await tryAgain()
  await expect(tray(page)).toContainText('on another network, so nothing was sent')
  await expect(tray(page).locator(SPINNER)).toHaveCount(0)
  expect(wallet.requests.map(({ method }) => method)).not.toContain('eth_sendTransaction')

  await page.keyboard.press('Escape')
  await tray(page).getByRole('button', { name: 'Switch to Local chain' }).click()
  await expect(page.getByText('Your wallet is on another network', { exact: true })).toBeHidden()
  expect(wallet.requests.find(({ method }) => method === 'wallet_addEthereumChain')).toMatchObject({
    params: [{ chainId: toHex(chain.id), chainName: 'Local chain' }],
  })
  await tryAgain()
  await expect(going(page)).toBeVisible()
  expect(wallet.sent).toHaveLength(1)
})

test('says who lost the last seat, and keeps the deposit in their wallet', async ({
  page,
  chain,
  wallet,
}) => {
  const [balance, block] = [await chain.balance(wallet), await chain.blockNumber()]
  const request = wallet.holdNext()
  await startRsvp(page)
  await request.requested
  await chain.rsvp(event)
  request.approve()

  await expect(tray(page)).toContainText('The last seat has just been taken.')
  await expect(tray(page).locator(SPINNER)).toHaveCount(0)
  await expect(page.getByRole('button', { name: /Join waitlist/ }).first()).toBeVisible()
  expect(await chain.balance(wallet)).toBe(balance - (await chain.gasSpent(wallet, block)))
})

test.describe('while it waits for a block', () => {
  test.beforeEach(async ({ page, chain }) => {
    await chain.automine(false)
    await startRsvp(page)
    await expect(tray(page)).toContainText('Signed: doneMined: not yet')
  })

  test('follows a speed-up', async ({ page, chain, wallet }) => {
    await wallet.speedUp(wallet.sent[0]!)
    await chain.mine()
    await expect(tray(page)).toContainText('It was sped up in your wallet.')
    await expect(going(page)).toBeVisible()
  })

  test('reports a cancellation', async ({ page, chain, wallet }) => {
    await wallet.cancel(wallet.sent[0]!)
    await chain.mine()
    await expect(tray(page)).toContainText('cancelled or replaced in your wallet')
    await expect(rsvpButton(page)).toBeEnabled()
    expect(await statusOf(chain, event, wallet.address)).toBe(0)
  })

  test('reports a drop', async ({ page, chain, wallet }) => {
    await expect
      .poll(() => page.evaluate(() => Object.values(localStorage).join()))
      .toContain('seenAt')
    await chain.rpc('anvil_dropTransaction', [wallet.sent[0]])
    await expect(async () => {
      await page.clock.fastForward(20_000)
      await expect(tray(page)).toContainText('The network dropped this', { timeout: 1000 })
    }).toPass()
    await expect(tray(page).locator(SPINNER)).toHaveCount(0)
    await expect(rsvpButton(page)).toBeEnabled()
  })
})

test('waits for a multisig without a spinner, and finds the outcome under another hash', async ({
  page,
  wallet,
}) => {
  wallet.multisig = true
  await startRsvp(page)
  await expect(tray(page)).toContainText('Signed: done')
  await page.clock.fastForward(20_000)
  await expect(tray(page)).toContainText('the other owners of a multisig')
  await expect(tray(page).locator(SPINNER)).toHaveCount(0)

  await wallet.executeQueued()
  await expect(tray(page)).toContainText('Indexed: done')
  await expect(going(page)).toBeVisible()
})

test('takes back a success that a reorg undid', async ({ page, chain, wallet }) => {
  await startRsvp(page)
  await expect(tray(page)).toContainText('Indexed: done')
  await chain.reorg(1)

  await expect(tray(page)).toContainText('The chain reorganised and undid this')
  await expect(going(page)).toBeHidden()
  await expect(page.getByText('0 of 1 seat')).toBeVisible()
  await startRsvp(page)
  await expect(going(page)).toBeVisible()
  expect(await statusOf(chain, event, wallet.address)).toBe(SEATED)
})

test('credits the account that signed when the wallet switches mid-request', async ({
  page,
  chain,
  wallet,
}) => {
  const signer = wallet.account
  const request = wallet.holdNext()
  await startRsvp(page)
  await request.requested
  await wallet.switchAccount(await chain.account())
  await expect(tray(page)).toContainText('This is for your other account')
  request.approve()

  await expect(tray(page)).toContainText('Indexed: done')
  await expect(going(page)).toBeHidden()
  expect(await statusOf(chain, event, wallet.address)).toBe(0)
  await wallet.switchAccount(signer)
  await expect(going(page)).toBeVisible()
})

test('stops when the account changes before the wallet is asked', async ({
  page,
  chain,
  wallet,
}) => {
  // Switched without telling the page, as some wallets do.
  await rsvpButton(page).click()
  wallet.account = await chain.account()
  await page.getByRole('button', { name: 'Confirm RSVP' }).click()
  await expect(tray(page)).toContainText('Your wallet is no longer on')
  expect(wallet.sent).toEqual([])
})
