import { Door } from './pages/door.ts'
import { expectBlock, jumpToBlock, button as named, pastBar } from './pages/history.ts'
import { createdId, field, payouts } from './pages/manage.ts'
import { going, registration, rsvpButton, startRsvp } from './pages/rsvp.ts'
import { DAY, expect, test } from './support/index.ts'
import { readTranslated, startTranslating, TRANSLATORS } from './support/translator.ts'

for (const translator of TRANSLATORS) {
  test(`an event’s whole life reads right under ${translator}’s way of translating`, async ({
    page,
    context,
    chain,
    wallet,
  }) => {
    const host = await chain.account()
    await page.goto('/#/new')
    await wallet.connect(page, host)
    await startTranslating(page, translator)
    const untranslated = await context.newPage()

    /** Not a word is stale, lost or doubled: it says what a tab that nobody translates says. */
    async function expectCurrent(selector = 'main'): Promise<void> {
      await untranslated.goto(page.url())
      await expect(async () => {
        const expected = await untranslated.locator(selector).textContent()
        expect(await readTranslated(page, selector)).toBe(expected)
      }).toPass({ timeout: 30_000 })
      expect(await page.locator(selector).textContent()).toContain('\u200b')
    }
    const go = (route: string) => page.evaluate((hash) => location.assign(hash), `#${route}`)

    const preview = page.getByRole('region', { name: 'Preview' })
    await field(page, 'Event name').fill('Repair café')
    for (const [deposit, seats, description] of [
      ['0.01', '1', 'Bring **one** thing'],
      ['0', '7', 'Bring nothing'],
      ['0.25', '3', 'Bring **two** things, *or* [three](example.org)'],
    ]) {
      await field(page, 'Deposit').fill(deposit)
      await field(page, 'Capacity').fill(seats)
      await field(page, 'Description').fill(description)
      await expect(preview).toContainText(deposit === '0' ? 'No deposit' : `${deposit} ETH deposit`)
      await expect(preview).toContainText(`0 of ${seats} seat`)
    }
    await expectCurrent('[aria-label=Preview]')
    await page.getByRole('button', { name: 'Create event' }).click()
    const id = await createdId(page)
    const event = { ...(await chain.read('getEvent', [id])), id, host }

    await go(`/events/${id}`)
    await expect(registration(page)).toContainText('0 of 3 seats taken')
    const [early] = await chain.guests(event, 2)
    const withTwo = await chain.blockNumber()
    await expect(registration(page)).toContainText('2 of 3 seats taken')
    await startRsvp(page)
    await expect(going(page)).toBeVisible()
    await expect(rsvpButton(page)).toBeHidden()
    await expectCurrent()

    await chain.skipTo(event.start)
    await go(`/events/${id}/door`)
    const door = new Door(page)
    await expect(door.rows).toHaveCount(3)
    await door.admit(early, host)
    await door.expectUnsent(2)
    await door.send()
    await expect(page.getByText('2 of 3 in')).toBeVisible()

    await go(`/events/${id}/manage`)
    await chain.skipTo(event.end + DAY)
    await named(page, 'Review and settle').click()
    await named(page, 'Settle and pay out').click()
    await expect(payouts(page)).toContainText('Everyone has been paid')
    await expectCurrent()

    await go(`/events/${id}`)
    await named(page, 'Time travel').click()
    await jumpToBlock(page, withTwo)
    await expectBlock(page, withTwo)
    await expect(registration(page)).toContainText('2 of 3 seats taken')
    await go(`/events/${id}?block=${withTwo - 1}`)
    await expect(registration(page)).toContainText('1 of 3 seats taken')
    await expectCurrent()
    await named(pastBar(page), 'Back to the present').click()
    await expectBlock(page, undefined)
    await expectCurrent()
  })
}
