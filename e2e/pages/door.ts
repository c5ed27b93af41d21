import type { Locator, Page } from '@playwright/test'
import {
  encodeAbiParameters,
  encodeFunctionData,
  type Hex,
  serializeErc6492Signature,
  toHex,
} from 'viem'
import { shortHex } from '../../src/domain/hex.ts'
import { formatTicket } from '../../src/domain/ticket.ts'
import { turnoutAbi } from '../../src/generated/abi.ts'
import {
  type Account,
  type Chain,
  expect,
  HOUR,
  type TestEvent,
  type Wallet,
} from '../support/index.ts'
import { addressOf, type Who } from '../support/node.ts'
import { deployFixture, watchGain } from './guest.ts'

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true }

export const nameOf = (who: Who): string => shortHex(addressOf(who))

/** Near enough to its start for the door to be no rehearsal. */
export async function startingSoon(chain: Chain): Promise<{ start: number }> {
  return { start: (await chain.now()) + 3 * HOUR }
}

export class Door {
  readonly result: Locator
  readonly queue: Locator
  readonly search: Locator
  readonly sendButton: Locator
  readonly rows: Locator

  constructor(readonly page: Page) {
    this.result = page.getByRole('status', { name: 'Result' })
    this.queue = page.getByRole('region', { name: 'Queue' })
    this.search = page.getByRole('searchbox', { name: 'Search guests' })
    this.sendButton = this.queue.getByRole('button', { name: 'Send' })
    this.rows = page.getByRole('region', { name: 'Guest list' }).getByRole('listitem')
  }

  /** Opens the event's door as its host or as `keeper`, and waits until it could go offline. */
  static async open(
    { page, wallet, at = '/' }: { page: Page; wallet: Wallet; at?: string },
    event: TestEvent,
    keeper = event.host,
  ): Promise<Door> {
    await page.goto(`${at}#/events/${event.id}/door`)
    await wallet.connect(page, keeper)
    await expect(page.getByText('Ready to work offline')).toBeVisible()
    return new Door(page)
  }

  /** Types as a person or a hand scanner would. */
  async enter(text: string): Promise<void> {
    await this.search.fill(text)
    await this.search.press('Enter')
  }

  async expectResult(title: string, who?: Who): Promise<void> {
    await expect(this.result).toContainText(title + (who ? nameOf(who) : ''))
  }

  async admit(...guests: Who[]): Promise<void> {
    for (const guest of guests) {
      await this.enter(addressOf(guest))
      await this.expectResult('Welcome', guest)
    }
  }

  async press(name: string): Promise<void> {
    await this.page.getByRole('button', { name, exact: true }).click()
  }

  async expectUnsent(count: number): Promise<void> {
    const unsent = `${count} check-in${count === 1 ? '' : 's'} not sent`
    await expect(this.queue).toContainText(count === 0 ? 'All check-ins are sent' : unsent)
  }

  async startSending(): Promise<void> {
    await this.page.keyboard.press('Escape')
    await this.sendButton.click()
  }

  async send(): Promise<void> {
    await this.startSending()
    await this.expectUnsent(0)
  }
}

/** Queues check-ins as the first release stored them. The page finds them once it is reloaded. */
export function storeReleasedQueue(
  page: Page,
  chain: Chain,
  event: TestEvent,
  guests: Who[],
): Promise<void> {
  return page.evaluate(
    ({ prefix, eventId, guests }) => {
      for (const guest of guests) {
        const checkIn = { eventId, eventTitle: 'Earlier', guest, at: Date.now() }
        localStorage.setItem(`${prefix}:${eventId}:${guest}`, JSON.stringify(checkIn))
      }
    },
    {
      prefix: `turnout:check-in:v1:${chain.id}:${chain.contract.toLowerCase()}`,
      eventId: event.id,
      guests: guests.map(addressOf),
    },
  )
}

/** A ticket's text, signed as docs/door.md says. `domain` changes what it is bound to. */
export async function ticketText(
  chain: Chain,
  event: TestEvent,
  guest: Account,
  domain: { chainId?: number; verifyingContract?: Hex } = {},
): Promise<string> {
  const message = { eventId: event.id, guest: addressOf(guest) }
  const signature = await guest.signTypedData({
    domain: {
      name: 'Turnout',
      version: '1',
      chainId: chain.id,
      verifyingContract: chain.contract,
      ...domain,
    },
    types: {
      Ticket: [
        { name: 'eventId', type: 'bytes32' },
        { name: 'guest', type: 'address' },
      ],
    },
    primaryType: 'Ticket',
    message,
  })
  return formatTicket({ ...message, signature })!
}

/** A smart-contract wallet with a seat. `wrapped` adds ERC-6492's deployment data to its signatures. */
export async function smartGuest(
  chain: Chain,
  event: TestEvent,
  { wrapped = false } = {},
): Promise<Account> {
  const keys = await chain.accounts(2)
  const { address, call } = await deployFixture(chain, 'TwoKeyWallet', keys.map(addressOf))
  await chain.rpc('anvil_setBalance', [address, toHex(event.deposit)])
  const rsvp = encodeFunctionData({ abi: turnoutAbi, functionName: 'rsvp', args: [event.id] })
  await call(keys[0], 'execute', [chain.contract, event.deposit, rsvp])
  return {
    ...keys[0],
    address,
    async signTypedData(typedData) {
      const [one, other] = await Promise.all(keys.map((key) => key.signTypedData(typedData)))
      const signature = encodeAbiParameters([{ type: 'bytes' }, { type: 'bytes' }], [one, other])
      const data = `0x${'5a'.repeat(200)}` as const
      return wrapped ? serializeErc6492Signature({ address, data, signature }) : signature
    },
  }
}

/** Returns a check, to the wei, of how many deposits each guest has had back since now. */
export async function watchRefunds(
  chain: Chain,
  event: TestEvent,
  guests: Who[],
): Promise<(counts: number[]) => Promise<void>> {
  const gains = await Promise.all(guests.map((guest) => watchGain(chain, guest)))
  return async (counts) => {
    const expected = counts.map((count) => BigInt(count) * event.deposit)
    expect(await Promise.all(gains.map((gain) => gain()))).toEqual(expected)
  }
}
