import type { BrowserContext, CDPSession, Page } from '@playwright/test'
import type { Address } from 'viem'
import { test as base, expect } from '../support/index.ts'
import { PHONE } from './door.ts'
import { button, dialog } from './manage.ts'

/** A phone with no wallet, whose owner answers every passkey prompt. */
export class Phone {
  /** How many times a passkey has been made or used. */
  prompts = 0

  private constructor(
    readonly page: Page,
    private readonly browser: CDPSession,
    private readonly authenticatorId: string,
  ) {
    browser.on('WebAuthn.credentialAdded', () => this.prompts++)
    browser.on('WebAuthn.credentialAsserted', () => this.prompts++)
  }

  static async start(context: BrowserContext, hasPrf: boolean): Promise<Phone> {
    const page = await context.newPage()
    const browser = await context.newCDPSession(page)
    await browser.send('WebAuthn.enable')
    const { authenticatorId } = await browser.send('WebAuthn.addVirtualAuthenticator', {
      options: {
        protocol: 'ctap2',
        ctap2Version: 'ctap2_1',
        transport: 'internal',
        hasResidentKey: true,
        hasUserVerification: true,
        isUserVerified: true,
        hasPrf,
      },
    })
    return new Phone(page, browser, authenticatorId)
  }

  press(name: string | RegExp): Promise<void> {
    return button(this.page, name).last().click()
  }

  async passkeyCount(): Promise<number> {
    const { authenticatorId } = this
    return (await this.browser.send('WebAuthn.getCredentials', { authenticatorId })).credentials
      .length
  }

  /** Presses that option of the sign-in dialog, and gives the account. */
  async signIn(option: string): Promise<Address> {
    await this.press('Sign in or connect')
    await this.press(option)
    return this.address()
  }

  async address(): Promise<Address> {
    await this.press('Account menu')
    const address = await dialog(this.page)
      .getByText(/^0x\w{40}$/)
      .innerText()
    await this.press('Close')
    return address as Address
  }

  async recoveryPhrase(): Promise<string> {
    const words = this.page.getByRole('list', { name: 'Recovery phrase' }).getByRole('listitem')
    await expect(words).toHaveCount(12)
    return (await words.allInnerTexts()).join(' ')
  }

  storage(): Promise<string> {
    return this.page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))
  }

  /** As on a new phone with the same passkeys. */
  async clearStorage(): Promise<void> {
    await this.page.evaluate(() => localStorage.clear())
    await this.page.reload()
  }

  async copied(name: string | RegExp): Promise<string> {
    await this.page.evaluate(() => navigator.clipboard.writeText(''))
    await this.press(name)
    const read = () => this.page.evaluate(() => navigator.clipboard.readText())
    await expect.poll(read).not.toBe('')
    return read()
  }

  /** The very picture that the page shows, as a file for a door's "Scan a photo". */
  async picture(
    name: string | RegExp,
  ): Promise<{ name: string; mimeType: string; buffer: Buffer }> {
    const image = this.page.getByRole('img', { name })
    await expect(image).toHaveAttribute('src', /^blob:/)
    const png = await image.evaluate(async (shown: HTMLImageElement) => {
      await shown.decode()
      const size = { width: shown.naturalWidth, height: shown.naturalHeight }
      const canvas = Object.assign(document.createElement('canvas'), size)
      canvas.getContext('2d')!.drawImage(shown, 0, 0)
      return canvas.toDataURL().split(',')[1]
    })
    return { name: 'photo.png', mimeType: 'image/png', buffer: Buffer.from(png, 'base64') }
  }
}

export const test = base.extend<{ newPhone(options?: { hasPrf: boolean }): Promise<Phone> }>({
  localhost: true,
  async newPhone({ browser, pageErrors, routePublicUrls }, use) {
    const contexts: BrowserContext[] = []
    await use(async ({ hasPrf } = { hasPrf: true }) => {
      const permissions = ['clipboard-read', 'clipboard-write']
      const context = await browser.newContext({ ...PHONE, permissions })
      contexts.push(context)
      pageErrors.watch(context)
      await routePublicUrls(context)
      return Phone.start(context, hasPrf)
    })
    for (const context of contexts) await context.close()
  },
})
