import { readFileSync } from 'node:fs'
import type { Page } from '@playwright/test'
import { Door, nameOf, PHONE, smartGuest, startingSoon, watchRefunds } from './pages/door.ts'
import { expectUsable } from './pages/guest.ts'
import { FakeCamera } from './support/camera.ts'
import { test as base, expect, launchOptions } from './support/index.ts'

const test = base.extend<object, { camera: FakeCamera }>({
  camera: [
    async ({}, use) => {
      const camera = new FakeCamera()
      await use(camera)
      camera.remove()
    },
    { scope: 'worker' },
  ],
  launchOptions: [({ camera }, use) => use(launchOptions(camera.flags)), { scope: 'worker' }],
})

const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name }).click()

async function saveImage(page: Page, format = 'png'): Promise<Buffer> {
  await expect(page.getByRole('img', { name: /^QR ticket/ })).toBeVisible()
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    press(page, 'Save as image'),
  ])
  expect(download.suggestedFilename()).toMatch(new RegExp(`^Ticket-.*\\.${format}$`))
  await press(page, 'Close')
  return readFileSync(await download.path())
}

test('saved tickets are read by the camera, and the deposits come back', async ({
  page,
  wallet,
  chain,
  camera,
  browser,
  newDevice,
}) => {
  const event = await chain.createEvent({
    ...(await startingSoon(chain)),
    name: 'Rooftop cinema: shorts and supper',
  })
  const elsewhere = await chain.createEvent()
  const [ada, ben, leaver] = await chain.guests(event, 3)
  const smart = await smartGuest(chain, event, { wrapped: true })
  await chain.rsvp(elsewhere, ben)

  await page.goto(`/#/events/${event.id}`)
  await wallet.connect(page, ada)
  await press(page, 'Get your ticket')
  wallet.rejectNext()
  await press(page, 'Sign to get your ticket')
  await expect(page.getByRole('alert')).toHaveText('You declined, so no ticket was made.')
  const signing = wallet.holdNext()
  await press(page, 'Sign to get your ticket')
  const { method, params } = await signing.requested
  expect(method).toBe('eth_signTypedData_v4')
  expect(JSON.parse(`${params![1]}`.toLowerCase())).toMatchObject({
    domain: { chainid: chain.id, verifyingcontract: chain.contract },
    message: { eventid: event.id, guest: ada.address },
  })
  signing.approve()
  await expect(page.getByRole('img', { name: /^QR ticket/ })).toBeVisible()
  await expectUsable(page)
  const adas = await saveImage(page)

  async function ticketOf(guest, { id } = event) {
    await wallet.switchAccount(guest)
    await page.goto(`/#/events/${id}`)
    await press(page, 'Get your ticket')
    await press(page, 'Sign to get your ticket')
    return saveImage(page)
  }
  const [bens, smarts, leavers] = [
    await ticketOf(ben),
    await ticketOf(smart),
    await ticketOf(leaver),
  ]
  const wrong = await ticketOf(ben, elsewhere)
  await page.close()
  await chain.write(leaver, 'cancelRsvp', [event.id])
  const expectRefunds = await watchRefunds(chain, event, [ada, ben, smart, leaver])

  const phone = await newDevice({ ...PHONE, permissions: [] })
  const door = await Door.open(phone, event)
  await camera.show(browser, adas)
  // A headless shell has no permission prompt, so the refusal is injected, once.
  await phone.page.evaluate(() => {
    navigator.mediaDevices.getUserMedia = async () => {
      Reflect.deleteProperty(navigator.mediaDevices, 'getUserMedia')
      throw new DOMException('Permission denied', 'NotAllowedError')
    }
  })
  await door.press('Start camera')
  await expect(phone.page.getByText('Allow the camera for this site')).toBeVisible()

  async function holdUp(picture, title, guest?) {
    await camera.show(browser, picture)
    await door.press('Start camera')
    await door.expectResult(title, guest)
    await phone.page.keyboard.press('Escape')
    await door.press('Stop camera')
  }
  await holdUp(adas, 'Welcome', ada)
  await holdUp(adas, 'Already in', ada)
  await holdUp(wrong, 'Wrong event')
  await holdUp(leavers, 'Not on the list', leaver)
  await door.expectUnsent(1)

  // One guest after another, with no tap in between.
  await camera.show(browser, bens, smarts)
  await door.press('Start camera')
  await door.expectUnsent(3)
  await phone.page.getByRole('button', { name: 'Stop camera' }).press('Enter')

  const picker = phone.page.locator('input[type=file]')
  await picker.setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('text') })
  await door.expectResult('Unreadable')
  await picker.setInputFiles({ name: 'b.png', mimeType: 'image/png', buffer: smarts })
  await door.expectResult('Already in', smart)

  await phone.page.keyboard.press('Escape')
  await door.search.tap()
  await expect.poll(async () => (await door.search.boundingBox())!.y).toBeLessThan(100)
  await expectUsable(phone.page)

  await door.send()
  expect(phone.wallet.sent).toHaveLength(1)
  await expectRefunds([1, 1, 1, 0])
})

test('a ticket opens with no network, and a signature the door would refuse makes none', async ({
  page,
  context,
  wallet,
  chain,
  site,
}) => {
  const event = await chain.createEvent({ name: `<b>${'W'.repeat(90)}`, timeZone: 'Mars/Olympus' })
  const guest = await chain.rsvp(event)
  await page.goto(`/#/events/${event.id}`)
  await wallet.connect(page, { ...(await chain.account()), address: guest.address })
  await press(page, 'Get your ticket')
  await press(page, 'Sign to get your ticket')
  await expect(page.getByRole('alert')).toContainText('The door would not accept the signature')

  await wallet.switchAccount(guest)
  await press(page, 'Sign to get your ticket')
  await page.waitForFunction(() => navigator.serviceWorker.controller)
  await site.stop()
  await context.setOffline(true)
  await page.reload()
  await expect(page.getByText('Your tickets work without a network')).toBeVisible()
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible()
  await expectUsable(page)
  await press(page, event.name)
  const picture = page.getByRole('img', { name: `held by ${nameOf(guest)}` })
  await expect(picture).toHaveJSProperty('naturalWidth', 1080)
})

test('where a canvas gives back noise, the ticket keeps its code and the door says that it cannot scan', async ({
  page,
  wallet,
  chain,
  newDevice,
}) => {
  // What Firefox does under privacy.resistFingerprinting.
  await page.addInitScript(() => {
    const noise = (width: number, height: number) =>
      new ImageData(
        new Uint8ClampedArray(4 * width * height).map((_, at) => (at * 97) % 251),
        width,
      )
    CanvasRenderingContext2D.prototype.getImageData = (_x, _y, width, height) =>
      noise(width, height)
    HTMLCanvasElement.prototype.toBlob = function (done) {
      const other = new OffscreenCanvas(this.width, this.height)
      other.getContext('2d')!.putImageData(noise(this.width, this.height), 0, 0)
      other.convertToBlob().then(done)
    }
  })
  const event = await chain.createEvent({ start: (await chain.now()) + 1800 })
  const [onScreen, onFile] = await chain.guests(event, 2)
  await page.goto(`/#/events/${event.id}`)
  await wallet.connect(page, onFile)
  await press(page, 'Get your ticket')
  await press(page, 'Sign to get your ticket')
  await expect(page.getByText('the saved image holds only the code')).toBeVisible()
  await expectUsable(page)
  const file = await saveImage(page, 'gif')
  await wallet.switchAccount(onScreen)
  await press(page, 'Get your ticket')
  await press(page, 'Sign to get your ticket')
  await expect(page.getByRole('img', { name: /^QR ticket/ })).toHaveJSProperty('complete', true)
  const screen = await page.screenshot()
  await press(page, 'Close')

  const door = await Door.open(await newDevice(), event)
  for (const [buffer, guest] of [
    [file, onFile],
    [screen, onScreen],
  ] as const) {
    await door.page
      .locator('input[type=file]')
      .setInputFiles({ name: 'a', mimeType: 'image/*', buffer })
    await door.expectResult('Welcome', guest)
  }

  await wallet.switchAccount(event.host)
  await page.goto(`/#/events/${event.id}/door`)
  const warning = page.getByText('This browser blocks scanning')
  await press(page, 'Start camera')
  await expect(warning).toBeVisible()
  await expect(page.getByRole('button', { name: 'Stop camera' })).toBeHidden()
  await page.reload()
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'a', mimeType: 'image/*', buffer: file })
  await expect(warning).toBeVisible()
  await expectUsable(page)
})
