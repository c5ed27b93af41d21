import {
  type Address,
  type ContractFunctionArgs,
  type ContractFunctionName,
  type EncodeFunctionDataParameters,
  encodeAbiParameters,
  encodeFunctionData,
  erc20Abi,
  type Hex,
  keccak256,
  type LocalAccount,
  parseAbiParameters,
  parseUnits,
  stringToHex,
  zeroAddress,
} from 'viem'
import { turnoutAbi } from '../../src/generated/abi.ts'
import { LOCAL_CHAIN_ID } from '../local/anvil.ts'
import { type Contracts, DOLLAR, mintDollars } from '../local/deploy-contracts.ts'
import type { Transaction } from '../local/miner.ts'
import { type Cast, guestsOf, hostOf, type Person } from './cast.ts'
import { DAY, HOUR, type Times, timesOf } from './schedule.ts'
import { createSealer, type Sealer } from './sealer.ts'
import type { Story } from './story.ts'

type Write = ContractFunctionName<typeof turnoutAbi, 'nonpayable' | 'payable'>

export interface Action extends Transaction {
  at: number
}

const NOTICE = '_This is a demo event on your local chain._'
const CHECK_IN_WAVES = 3
/** How far into the sign-ups an event is postponed. */
const POSTPONED_AT = 0.6
/** The contract's `Access`. */
const ACCESS = { OPEN: 0, INVITATION: 1, APPROVAL: 2 }

const saltOf = (story: Story): Hex => keccak256(stringToHex(story.name))

/** Turns one story into timed transactions. */
class Script {
  private readonly actions: Action[] = []
  private readonly host: Person
  private readonly guests: Person[]
  private readonly times: Times
  private readonly token: Address
  private readonly deposit: bigint

  constructor(
    private readonly story: Story,
    private readonly cast: Cast,
    private readonly contracts: Contracts,
    private readonly id: Hex,
    private readonly sealer: Sealer,
    now: number,
  ) {
    const inDollars = story.deposit.startsWith('$')
    this.token = inDollars ? contracts.dollar : zeroAddress
    this.deposit = parseUnits(story.deposit.replace('$', ''), inDollars ? DOLLAR.decimals : 18)
    this.host = hostOf(story, cast)
    this.guests = guestsOf(story, cast)
    this.times = timesOf(story, now)
  }

  async write(): Promise<Action[]> {
    this.create()
    await this.signUp()
    await this.decide()
    this.announce()
    this.checkIn()
    this.close()
    return this.actions
  }

  private call<Name extends Write>(
    at: number,
    from: LocalAccount,
    functionName: Name,
    args: ContractFunctionArgs<typeof turnoutAbi, 'nonpayable' | 'payable', Name>,
    value?: bigint,
  ): void {
    const call = { abi: turnoutAbi, functionName, args } as EncodeFunctionDataParameters
    const data = encodeFunctionData(call)
    this.actions.push({ at, from, to: this.contracts.contract, data, value })
  }

  private create(): void {
    const { story, times, host, id, sealer } = this
    const schedule = (shift: number): Record<'start' | 'end' | 'cutoff', bigint> => ({
      start: BigInt(times.start + shift),
      end: BigInt(times.end + shift),
      cutoff: BigInt(times.cutoff + shift),
    })
    const terms = {
      token: this.token,
      deposit: this.deposit,
      beneficiary: story.forACause ? this.cast.cause : zeroAddress,
      capacity: story.capacity,
      schedule: schedule(story.postponed ? -7 * DAY : 0),
    }
    const { name, location, timeZone } = story
    const description = `${story.description}\n\n${NOTICE}`
    const details = { name, description, link: '', imageURL: '', location, timeZone }
    this.call(times.signUp(0), host, 'createEventWithForm', [
      saltOf(story),
      terms,
      details,
      ACCESS[story.access ?? 'OPEN'],
      sealer.invitation,
      sealer.form,
    ])
    if (story.hasCoHost) {
      this.call(times.signUp(0), host, 'setCoHost', [id, this.cast.coHost.address, true])
    }
    if (story.host === 0) {
      this.call(times.signUp(0), host, 'setDoorStaff', [id, this.cast.doorStaff.address, true])
    }
    if (story.postponed)
      this.call(times.signUp(POSTPONED_AT), host, 'reschedule', [id, schedule(0)])
    if (story.addedSeats) {
      this.call(times.signUp(0.9), host, 'setCapacity', [id, story.capacity + story.addedSeats])
    }
  }

  private async signUp(): Promise<void> {
    const { story, times, guests, id, deposit, token } = this
    for (const [index, guest] of guests.entries()) {
      // A rush after the announcement, a lull, and another rush towards the end.
      const share = (index + 1) / guests.length
      const at = times.signUp(share - Math.sin(2 * Math.PI * share) / 8)
      if (token !== zeroAddress) {
        const args = [this.contracts.contract, deposit] as const
        const data = encodeFunctionData({ abi: erc20Abi, functionName: 'approve', args })
        this.actions.push({ at, ...mintDollars(guest, token, guest.address) })
        this.actions.push({ at, from: guest, to: token, data })
      }
      const entry = {
        revision: story.postponed && at >= times.signUp(POSTPONED_AT) ? 1 : 0,
        mayWait: index >= story.capacity,
        ...(await this.sealer.entry(guest, index)),
      }
      this.call(at, guest, 'join', [id, entry], token === zeroAddress ? deposit : 0n)
    }
    for (const [index, guest] of guests.slice(0, story.dropouts ?? 0).entries()) {
      this.call(times.signUp(Math.min(1, 0.65 + index * 0.12)), guest, 'cancelRsvp', [id])
    }
  }

  /** Approves and declines requests, and leaves the newest waiting. */
  private async decide(): Promise<void> {
    const { host, guests, id } = this
    const { admitted = 0, declined = 0 } = this.story
    const at = this.times.signUp(1)
    const addresses = guests.map(({ address }) => address)
    if (admitted) this.call(at, host, 'admit', [id, addresses.slice(0, admitted)])
    for (const guest of guests.slice(0, admitted)) {
      this.call(at, host, 'shareKey', [id, guest.address, await this.sealer.sharedKey(guest)])
    }
    if (declined)
      this.call(at, host, 'decline', [id, addresses.slice(admitted, admitted + declined)])
  }

  private announce(): void {
    const { announcements = [], hasCoHost } = this.story
    for (const [index, text] of announcements.entries()) {
      const toCome = announcements.length - 1 - index
      const author = hasCoHost && toCome === 0 ? this.cast.coHost : this.host
      const message = this.sealer.announcement(author, text)
      this.call(this.times.signUp(1) - toCome * DAY, author, 'announce', [this.id, ...message])
    }
  }

  private checkIn(): void {
    const { dropouts = 0, came = 0, host } = this.story
    const arrivals = this.guests.slice(dropouts, dropouts + came).map(({ address }) => address)
    const door = host === 0 ? this.cast.doorStaff : this.host
    for (let wave = 0; wave < Math.min(came, CHECK_IN_WAVES); wave++) {
      const batch = arrivals.filter((_, index) => index % CHECK_IN_WAVES === wave)
      this.call(this.times.start + (wave * HOUR) / 4, door, 'checkIn', [this.id, batch])
    }
  }

  private close(): void {
    const { story, times, host, id } = this
    if (!story.ending) return
    const [at, functionName] = (
      {
        settled: [times.end + DAY + 2 * HOUR, 'settle'],
        cancelled: [times.signUp(1) + HOUR, 'cancelEvent'],
        lapsed: [times.end + 15 * DAY, 'lapse'],
      } as const
    )[story.ending]
    this.call(at, host, functionName, [id])
    const everyone = this.guests.map(({ address }) => address)
    if (!story.unpaid) this.call(at + 60, host, 'payOut', [id, everyone])
  }
}

export async function actionsOf(
  story: Story,
  cast: Cast,
  contracts: Contracts,
  now: number,
): Promise<Action[]> {
  const { contract } = contracts
  const host = hostOf(story, cast)
  const eventId = keccak256(
    encodeAbiParameters(parseAbiParameters('uint256, address, address, bytes32'), [
      BigInt(LOCAL_CHAIN_ID),
      contract,
      host.address,
      saltOf(story),
    ]),
  )
  const sealer = await createSealer(story, { chainId: LOCAL_CHAIN_ID, contract, eventId }, host)
  return new Script(story, cast, contracts, eventId, sealer, now).write()
}
