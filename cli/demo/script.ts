import {
  type Address,
  type ContractFunctionArgs,
  type ContractFunctionName,
  type EncodeFunctionDataParameters,
  encodeAbiParameters,
  encodeFunctionData,
  erc20Abi,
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
import { type Cast, guestsOf } from './cast.ts'
import { DAY, HOUR, type Times, timesOf } from './schedule.ts'
import type { Story } from './story.ts'

type Write = ContractFunctionName<typeof turnoutAbi, 'nonpayable' | 'payable'>

export interface Action extends Transaction {
  at: number
}

const NOTICE = '_This is a demo event on your local chain._'
const CHECK_IN_WAVES = 3

/** Turns one story into timed transactions. */
class Script {
  readonly actions: Action[] = []
  private readonly host: LocalAccount
  private readonly guests: LocalAccount[]
  private readonly times: Times
  private readonly salt: `0x${string}`
  private readonly id: `0x${string}`
  private readonly token: Address
  private readonly deposit: bigint

  constructor(
    private readonly story: Story,
    private readonly cast: Cast,
    private readonly contracts: Contracts,
    now: number,
  ) {
    const inDollars = story.deposit.startsWith('$')
    this.token = inDollars ? contracts.dollar : zeroAddress
    this.deposit = parseUnits(story.deposit.replace('$', ''), inDollars ? DOLLAR.decimals : 18)
    this.host = cast.host(story.host)
    this.guests = guestsOf(story, cast)
    this.times = timesOf(story, now)
    this.salt = keccak256(stringToHex(story.name))
    this.id = keccak256(
      encodeAbiParameters(parseAbiParameters('uint256, address, address, bytes32'), [
        BigInt(LOCAL_CHAIN_ID),
        contracts.contract,
        this.host.address,
        this.salt,
      ]),
    )
    this.announce()
    this.signUp()
    this.checkIn()
    this.close()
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

  private announce(): void {
    const { story, times, host, id } = this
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
    this.call(times.signUp(0), host, 'createEvent', [this.salt, terms, details])
    if (story.host === 0) {
      this.call(times.signUp(0), host, 'setDoorStaff', [id, this.cast.doorStaff.address, true])
    }
    if (story.postponed) this.call(times.signUp(0.6), host, 'reschedule', [id, schedule(0)])
    if (story.addedSeats) {
      this.call(times.signUp(0.9), host, 'setCapacity', [id, story.capacity + story.addedSeats])
    }
  }

  private signUp(): void {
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
      const join = index < story.capacity ? 'rsvp' : 'joinWaitlist'
      this.call(at, guest, join, [id], token === zeroAddress ? deposit : 0n)
    }
    for (const [index, guest] of guests.slice(0, story.dropouts ?? 0).entries()) {
      this.call(times.signUp(Math.min(1, 0.65 + index * 0.12)), guest, 'cancelRsvp', [id])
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

export function actionsOf(story: Story, cast: Cast, contracts: Contracts, now: number): Action[] {
  return new Script(story, cast, contracts, now).actions
}
