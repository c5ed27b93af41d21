import { expectUsable } from './pages/guest.ts'
import { button, expectBlock, jumpToBlock, pastBar, playStory, title } from './pages/history.ts'
import { guestList, openEvent, registration, rsvpButton } from './pages/rsvp.ts'
import { DAY, expect, HOUR, test } from './support/index.ts'

test('every page shows a past block, read-only, through links, reloads and back', async ({
  page,
  chain,
  wallet,
  context,
  newDevice,
}) => {
  const { event, ann, at } = await playStory(chain, wallet.account)
  const card = page.getByRole('article').filter({ hasText: event.name })
  await page.goto(`/#/?q=${event.name}`)
  await wallet.connect(page)
  await expect(page.getByText('No upcoming events match')).toBeVisible()

  await test.step('Discover takes the block’s time for now', async () => {
    await button(page, 'Time travel').click()
    await jumpToBlock(page, at.annJoined)
    await expectBlock(page, at.annJoined)
    await expect(card).toContainText('1 seat left')
    await expectUsable(page)
  })

  await test.step('the event and account pages keep the block', async () => {
    await card.getByRole('link').click()
    await expect(registration(page)).toContainText('1 of 2 seats taken')
    await expect(registration(page).getByRole('button')).toHaveCount(0)
    await expectBlock(page, at.annJoined)
    await guestList(page).getByTitle(ann.address).click()
    await expect(page.getByRole('region', { name: 'Money' })).toContainText('0.01 ETH')
    await expect(card).toBeVisible()
    await expectBlock(page, at.annJoined)
  })

  await test.step('the bar steps through one account’s activity', async () => {
    await button(page, 'Step forward').click()
    await expectBlock(page, at.annLeft)
    await expect(card).toBeHidden()
    await page.goBack()
    await expect(card).toBeVisible()
    await page.goBack()
    await expect(title(page)).toHaveText(event.name)
    await expectBlock(page, at.annJoined)
  })

  await test.step('the host can change nothing on the manage page', async () => {
    await page.goto(`/#/events/${event.id}/manage?block=${at.boJoined}`)
    await expect(page.getByRole('main')).toContainText(/Seats taken\s*2 of 2/)
    await expect(page.getByRole('main').getByTitle(ann.address)).toBeVisible()
    await expect(page.getByRole('button', { name: /Check in|Cancel|settle/ })).toHaveCount(0)
    await pastBar(page).getByRole('slider').fill(String(at.annJoined))
    await expect(page.getByRole('main')).toContainText(/Seats taken\s*1 of 2/)
    await page.keyboard.press('ArrowLeft')
    await expectBlock(page, at.annJoined - 1)
    await expect(page.getByRole('main')).toContainText(/Seats taken\s*0 of 2/)
  })

  await test.step('the copied link shows the same to someone else', async () => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write'])
    await page.getByRole('link', { name: 'Event page' }).click()
    await expect(title(page)).toHaveText(event.name)
    await page.getByRole('region', { name: 'Time travel' }).getByText('Copy link').click()
    const other = await newDevice()
    await other.page.goto(await page.evaluate(() => navigator.clipboard.readText()))
    await expect(registration(other.page)).toContainText('0 of 2 seats taken')
    await expectBlock(other.page, at.annJoined - 1)
    await expect(rsvpButton(other.page)).toBeHidden()
  })

  await button(page, 'Back to the present').click()
  await expectBlock(page, undefined)
  await expect(guestList(page).getByText('Checked in')).toHaveCount(1)
  await page.goBack()
  await page.reload()
  await expectBlock(page, at.annJoined - 1)
  await expect(guestList(page)).toContainText('Nobody has joined yet')
})

test('jumps to a date, and says what is wrong with one', async ({ page, chain }) => {
  const event = await chain.createEvent({ start: (await chain.now()) + 5 * DAY })
  await chain.skip(HOUR)
  await chain.guests(event, 1)
  const [block, time] = [await chain.blockNumber(), await chain.now()]
  await chain.skip(2 * DAY)
  await chain.guests(event, 2)
  await openEvent(page, event)

  const dialog = page.getByRole('dialog', { name: 'Time travel' })
  const goTo = async (text: string) => {
    await dialog.getByLabel('Date and time').fill(text)
    await button(dialog, 'Go to this date').click()
  }
  await button(page, 'Time travel').press('Enter')
  for (const [text, refusal] of [
    ['2001-01-01T12:00', 'There is nothing before'],
    ['2999-01-01T12:00', 'has not come yet'],
    ['2025-03-09T02:30', 'jumped over that time'],
    ['2025-11-02T01:30', 'showed that time twice'],
    ['', 'Give a whole date and time'],
  ] as const) {
    await goTo(text)
    await expect(dialog.getByRole('alert')).toContainText(refusal)
  }
  await jumpToBlock(page, '1e3')
  await expect(dialog).toContainText('in digits alone')
  await expectUsable(page)

  const later = new Date((time + HOUR) * 1000)
  await goTo(
    later.toLocaleString('sv', { timeZone: 'America/New_York' }).slice(0, 16).replace(' ', 'T'),
  )
  await expectBlock(page, block)
  await expect(registration(page)).toContainText('1 of 20 seats taken')
  await expect(button(page, 'Time travel')).toBeFocused()

  await button(page, 'Back to the present').click()
  await page.getByRole('link', { name: 'Create event' }).click()
  await button(page, 'Time travel').click()
  await button(dialog, 'Yesterday').click()
  await expectBlock(page, block)
  await expect(page.getByRole('list', { name: 'Events' })).toBeVisible()
})

test('says why a block cannot be shown, and offers the nearest that can', async ({
  page,
  chain,
  subgraph,
  site,
}) => {
  await chain.mine(2)
  const event = await chain.createEvent()
  const open = (block: number | string, path = `events/${event.id}`) =>
    page.goto(`/#/${path}?block=${block}`)

  await open(event.block - 1)
  await expect(title(page)).toHaveText('This event did not exist yet')
  await expectUsable(page)
  await button(page, 'Go to when it was created').click()
  await expectBlock(page, event.block)
  await expect(title(page)).toHaveText(event.name)

  await open(site.config.startBlock - 1, '')
  await expect(title(page)).toHaveText('Turnout did not exist yet')
  await button(page, 'Go to its first block').click()
  await expect(page.getByText('There were no upcoming events then')).toBeVisible()

  for (const text of ['-1', 'latest', '2147483648', '<b>1</b>']) {
    await open(text)
    await expect(title(page)).toHaveText('That is not a block number')
    await expect(page.getByRole('main')).toContainText(`“${text}”`)
  }

  await subgraph.freeze()
  await open(event.block + 1)
  await expect(title(page)).toHaveText('This block has not happened yet')
  await chain.guests(event, 1)
  await expect(title(page)).toHaveText('This block is not indexed yet')
  subgraph.restore()
  await expect(registration(page)).toContainText('1 of 20 seats taken')

  await test.step('a reorg changes what that block shows', async () => {
    await chain.reorg(1)
    await expect(registration(page)).toContainText('0 of 20 seats taken')
    await expectBlock(page, event.block + 1)
  })

  const earliest = await chain.blockNumber()
  subgraph.prune(earliest)
  for (const path of ['', `accounts/${event.host.address}`, `events/${event.id}/manage`]) {
    await open(event.block, path)
    await page.reload()
    await expect(title(page)).toHaveText('This part of the past has been pruned')
  }
  await button(page, 'Go to the oldest block kept').click()
  await expectBlock(page, earliest)
  await expect(title(page)).toContainText(event.name)
})
