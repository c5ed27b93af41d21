import { type Hex, parseEther } from 'viem'
import { demoAccounts } from '../cli/local/accounts.ts'
import { going, guestList, registration, startRsvp } from './pages/rsvp.ts'
import { expect, test } from './support/index.ts'

const [host, absentee] = demoAccounts
const deposit = parseEther('0.05')

test('a host creates, two guests RSVP, one comes, and the no-show’s deposit is theirs', async ({
  page,
  chain,
  wallet,
  newDevice,
}) => {
  const firstBlock = await chain.blockNumber()
  const people = [host.address, absentee.address, chain.contract]
  const actAs = (label: string) => page.getByLabel('Demo account').selectOption({ label })
  const phone = await newDevice()
  people.push(phone.wallet.address)
  const before = await Promise.all(people.map((who) => chain.balance(who)))
  /** What each has gained, network fees aside. */
  const gains = () =>
    Promise.all(
      people.map(
        async (who, index) =>
          (await chain.balance(who)) - before[index]! + (await chain.gasSpent(who, firstBlock)),
      ),
    )

  await page.goto('/#/new')
  await actAs(host.label)
  await page.getByLabel('Event name').fill('Rooftop cinema')
  await page.getByLabel('Deposit', { exact: true }).fill('0,05')
  await page.getByRole('button', { name: 'Create event' }).click()
  await expect(page).toHaveURL(/manage/)
  const id = /0x[0-9a-f]{64}/.exec(page.url())![0] as Hex
  const manageUrl = page.url()
  const eventUrl = manageUrl.replace(/\/manage.*/, '')

  await page.goto(eventUrl)
  await actAs(absentee.label)
  await startRsvp(page)
  await expect(going(page)).toBeVisible()
  const withOneGuest = await chain.blockNumber()

  await phone.page.goto(eventUrl)
  await phone.wallet.connect(phone.page)
  await startRsvp(phone.page)
  await expect(going(phone.page)).toBeVisible()
  await expect(guestList(page).getByRole('listitem')).toHaveCount(2)
  expect(await gains()).toEqual([0n, -deposit, 2n * deposit, -deposit])

  await actAs(host.label)
  await page.goto(manageUrl)
  await page.getByRole('button', { name: `Check in ${phone.wallet.address.slice(0, 6)}` }).click()
  await page.getByRole('button', { name: 'Check in anyway' }).click()
  await expect(guestList(phone.page).getByText('Checked in')).toHaveCount(1)
  expect(await gains()).toEqual([0n, -deposit, deposit, 0n])

  const { end } = await chain.read<{ end: number }>('getEvent', [id])
  while ((await chain.now()) < end + 24 * 3600) {
    const block = await chain.blockNumber()
    await page.getByRole('button', { name: 'Skip a week' }).click()
    await expect.poll(() => chain.blockNumber()).toBeGreaterThan(block)
  }
  await page.getByRole('button', { name: 'Review and settle' }).click()
  await page.getByRole('button', { name: 'Settle and pay out' }).click()
  await expect(page.getByRole('region', { name: 'Payouts' })).toContainText(
    'Everyone has been paid',
  )
  expect(await gains()).toEqual([0n, -deposit, 0n, deposit])
  expect(wallet.requests.filter(({ method }) => method.includes('send'))).toEqual([])

  await page.goto(`${eventUrl}?block=${withOneGuest}`)
  await expect(guestList(page).getByRole('listitem')).toHaveText([/Demo guest 1/])
  await expect(registration(page)).toContainText(/1 of \d+ seats taken/)
  await expect(guestList(page).getByText('Checked in')).toHaveCount(0)
})
