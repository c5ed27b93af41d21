import { readFileSync } from 'node:fs'
import {
  type Address,
  type EncodeFunctionDataParameters,
  encodeDeployData,
  encodeFunctionData,
  type Hex,
  parseEther,
  parseEventLogs,
  type TransactionReceipt,
  toHex,
  zeroAddress,
} from 'viem'
import { generatePrivateKey, type PrivateKeyAccount, privateKeyToAccount } from 'viem/accounts'
import { built } from '../../cli/built.ts'
import { demoDollarAbi, turnoutAbi } from '../../src/generated/abi.ts'
import { addressOf, type Call, TestNode, type Who } from './node.ts'

export const HOUR = 3600
export const DAY = 24 * HOUR
const BATCH = 150

export type Account = PrivateKeyAccount

export interface TestEvent {
  id: Hex
  host: Account
  /** The block that created it. */
  block: number
  name: string
  deposit: bigint
  token: Address
  capacity: number
  start: number
  end: number
  cutoff: number
}

export type EventOptions = Partial<
  Omit<TestEvent, 'id' | 'block'> &
    Record<'description' | 'link' | 'imageURL' | 'location' | 'timeZone', string> & {
      beneficiary: Address
      salt: Hex
    }
>

/** Turnout on a test node. Each write resolves once it is mined and indexed. */
export class Chain extends TestNode {
  readonly contract: Address
  readonly dollar: Address

  constructor(stack: TestNode['urls'] & { contract: Address; dollar: Address }) {
    super(stack)
    this.contract = stack.contract
    this.dollar = stack.dollar
  }

  /** A new funded account, with its address in lower case. */
  async account({ balance = parseEther('100'), dollars = 0n } = {}): Promise<Account> {
    const signer = privateKeyToAccount(generatePrivateKey())
    const account = { ...signer, address: addressOf(signer) }
    await this.rpc('anvil_setBalance', [account.address, toHex(balance)])
    if (dollars > 0n) {
      await this.send(await this.account(), this.tokenCall(this.dollar, 'mint', account, dollars))
    }
    return account
  }

  accounts(count: number): Promise<Account[]> {
    return Promise.all(Array.from({ length: count }, () => this.account()))
  }

  read<Result = unknown>(functionName: string, args: unknown[] = []): Promise<Result> {
    const call = { abi: turnoutAbi as never, address: this.contract, functionName, args }
    return this.client.readContract(call as never) as Promise<Result>
  }

  write(
    account: Account,
    functionName: string,
    args: unknown[],
    { value }: { value?: bigint } = {},
  ): Promise<TransactionReceipt> {
    return this.send(account, this.call(functionName, args, value))
  }

  /** `withForm` are the further arguments of `createEventWithForm`. */
  async createEvent(options: EventOptions = {}, withForm: unknown[] = []): Promise<TestEvent> {
    const {
      salt = generatePrivateKey(),
      host = await this.account(),
      name = `Test event ${salt.slice(2, 8)}`,
      token = zeroAddress,
      deposit = token === this.dollar ? 5_000_000n : parseEther('0.01'),
      capacity = 20,
      beneficiary = zeroAddress,
      start = (await this.now()) + 2 * DAY,
      end = start + 2 * HOUR,
      cutoff = start - HOUR,
      description = 'An evening made by a test.',
      link = '',
      imageURL = '',
      location = 'The town hall',
      timeZone = 'Europe/Berlin',
    } = options
    const receipt = await this.write(
      host,
      withForm.length > 0 ? 'createEventWithForm' : 'createEvent',
      [
        salt,
        { token, deposit, beneficiary, capacity, schedule: { start, end, cutoff } },
        { name, description, link, imageURL, location, timeZone },
        ...withForm,
      ],
    )
    const id = receipt.logs[0]!.topics[1]!
    const block = Number(receipt.blockNumber)
    return { id, host, block, name, deposit, token, capacity, start, end, cutoff }
  }

  async rsvp(event: TestEvent, account?: Account): Promise<Account> {
    const guest = await this.join('rsvp', event, account)
    await this.indexed()
    return guest
  }

  async joinWaitlist(event: TestEvent, account?: Account): Promise<Account> {
    const guest = await this.join('joinWaitlist', event, account)
    await this.indexed()
    return guest
  }

  /** New accounts that take a seat, one a block. */
  async guests(event: TestEvent, count: number): Promise<Account[]> {
    const guests: Account[] = []
    while (guests.length < count) guests.push(await this.join('rsvp', event))
    await this.indexed()
    return guests
  }

  /** Guests without keys, many to a transaction. Those who find no seat join the waitlist. */
  async crowd(event: TestEvent, count: number): Promise<Address[]> {
    const crowd = JSON.parse(readFileSync(built('fixtures', 'Crowd.json'), 'utf8'))
    const each = event.token === zeroAddress ? event.deposit : 0n
    const payer = await this.account({ balance: parseEther('10000') + each * BigInt(count) })
    const guests: Address[] = []
    while (guests.length < count) {
      const size = BigInt(Math.min(BATCH, count - guests.length))
      const data = encodeDeployData({ ...crowd, args: [this.contract, event.id, size] })
      const { logs } = await this.mined(payer, { data, value: each * size, gas: 30_000_000n })
      const joins = parseEventLogs({ abi: turnoutAbi, logs, eventName: ['RSVPed', 'Waitlisted'] })
      guests.push(...joins.map(({ args }) => addressOf(args.guest)))
    }
    await this.indexed()
    return guests
  }

  async checkIn(event: TestEvent, guests: Who[]): Promise<void> {
    for (let from = 0; from < guests.length; from += BATCH) {
      const batch = guests.slice(from, from + BATCH).map(addressOf)
      await this.mined(event.host, this.call('checkIn', [event.id, batch]))
    }
    await this.indexed()
  }

  /** Skips to the first moment at which the host may settle, and settles. */
  async settle(event: TestEvent): Promise<TransactionReceipt> {
    await this.skipTo(event.end + DAY)
    return this.write(event.host, 'settle', [event.id])
  }

  cancelEvent(event: TestEvent): Promise<TransactionReceipt> {
    return this.write(event.host, 'cancelEvent', [event.id])
  }

  private call(functionName: string, args: unknown[], value?: bigint): Call {
    const call = { abi: turnoutAbi, functionName, args } as EncodeFunctionDataParameters
    return { to: this.contract, data: encodeFunctionData(call), value }
  }

  private tokenCall(to: Address, functionName: 'mint' | 'approve', who: Who, amount: bigint): Call {
    const args = [addressOf(who), amount] as const
    return { to, data: encodeFunctionData({ abi: demoDollarAbi, functionName, args }) }
  }

  private async join(method: string, event: TestEvent, account?: Account): Promise<Account> {
    const { id, token, deposit } = event
    const guest = account ?? (await this.account())
    if (token !== zeroAddress) {
      if ((await this.balance(guest, token)) < deposit) {
        await this.mined(guest, this.tokenCall(token, 'mint', guest, deposit))
      }
      await this.mined(guest, this.tokenCall(token, 'approve', this.contract, deposit))
    }
    await this.mined(guest, this.call(method, [id], token === zeroAddress ? deposit : 0n))
    return guest
  }
}
