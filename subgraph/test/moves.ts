import { createHash } from 'node:crypto'
import { type Hex, pad, toHex, zeroAddress } from 'viem'
import { call, DAY, eventId, people, type Transaction, token } from './chain.ts'
import { OPEN, SEATED, WAITING } from './contract-state.ts'

export type Move = Transaction | Promise<Transaction>

/** Random moves of the first contract, for a seed. They aim at what the last block allows, but some will revert. */
export class Moves {
  /** Every event ever tried, on any branch of the chain. */
  readonly ids: Hex[] = []
  private rolls = 0

  constructor(private readonly seed: number) {}

  roll(sides: number): number {
    const hash = createHash('sha256')
      .update(`${this.seed} ${this.rolls++}`)
      .digest()
    return hash.readUInt32BE() % sides
  }

  pick<T>(options: T[]): T {
    return options[this.roll(options.length)]
  }

  next(state, now: number): Move {
    const open = state.events.filter(({ status }) => status === OPEN)
    if (open.filter(({ start }) => start > now).length < 2) return this.create(now)
    if (state.credits.length > 0 && this.roll(12) === 0) {
      const { who, coin } = this.pick(state.credits)
      return call(who, 'withdraw', [coin, people[0]])
    }
    const withGuests = state.events.filter(({ seats }) => seats > 0)
    const event = this.pick(this.roll(4) === 0 && withGuests.length > 0 ? withGuests : open)
    if (event.status !== OPEN) return this.afterClosing(event)
    return now < event.end ? this.beforeTheEnd(event, now) : this.afterTheEnd(event)
  }

  protected create(now: number): Transaction {
    const { host, args } = this.creation(now)
    return call(host, 'createEvent', args)
  }

  protected creation(now: number) {
    const [host, salt] = [this.pick(people), pad(toHex(this.ids.length))]
    this.ids.push(eventId(host, salt))
    const terms = {
      token: this.pick([zeroAddress, zeroAddress, token]),
      deposit: this.pick([0n, 7n, 10n ** 16n + 1n, 2n ** 127n]),
      beneficiary: this.pick([zeroAddress, this.pick(people)]),
      capacity: 1 + this.roll(3),
      schedule: this.schedule(now),
    }
    return { host, args: [salt, terms, this.details()] }
  }

  protected beforeTheEnd(event, now: number): Move {
    const { id, host } = event
    const value = event.token === zeroAddress ? event.deposit : 0n
    const dice = this.roll(40)
    if (dice < 15) return call(this.someone(event, 0), 'joinWaitlist', [id], value)
    if (dice < 19) return call(this.someone(event, 0), 'rsvp', [id], value)
    if (dice < 22) return call(this.someone(event, SEATED), 'cancelRsvp', [id])
    if (dice < 24) return call(this.someone(event, WAITING), 'cancelRsvp', [id])
    if (dice < 26) return call(host, 'release', [id, this.pick(people)])
    if (dice < 29) return call(host, 'checkIn', [id, [this.someone(event, SEATED)]])
    if (dice < 32) return call(host, 'setCapacity', [id, event.seats + this.roll(3)])
    if (dice < 35) return call(host, 'setDoorStaff', [id, this.pick(people), this.roll(3) > 0])
    if (dice < 37) return call(host, 'editDetails', [id, this.details()])
    if (dice < 39) return call(host, 'reschedule', [id, this.schedule(now)])
    return call(host, 'cancelEvent', [id])
  }

  protected afterTheEnd({ id, host }): Move {
    return this.roll(2) ? call(host, 'settle', [id]) : call(host, 'checkIn', [id, this.several()])
  }

  private afterClosing({ id }): Transaction {
    const dice = this.roll(5)
    if (dice === 0) return call(this.pick(people), 'cancelRsvp', [id])
    if (dice === 1) return call(this.pick(people), 'lapse', [id])
    return call(this.pick(people), 'payOut', [id, [...this.several(), ...this.several()]])
  }

  protected someone(event, status: number) {
    return this.pick(event.people.filter((each) => each.status === status))?.who ?? people[0]
  }

  protected several() {
    return Array.from({ length: 1 + this.roll(4) }, () => this.pick(people))
  }

  private schedule(now: number) {
    const cutoff = now + (1 + this.roll(3)) * DAY
    const start = cutoff + this.roll(2) * DAY
    return { start, end: start + 3600, cutoff }
  }

  private details() {
    const [name, location] = [`Event ${this.roll(1000)}`, this.pick(['Hall', 'Hall', 'Park'])]
    return { name, location, description: '', link: '', imageURL: '', timeZone: 'UTC' }
  }
}
