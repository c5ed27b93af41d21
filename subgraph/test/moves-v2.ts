import { type Hex, pad, toHex, zeroAddress } from 'viem'
import { LOCAL_CHAIN_ID } from '../../cli/local/anvil.ts'
import { invitationAddress, NO_PASS, signPass } from '../../src/domain/sealed/invitation.ts'
import { ANYONE, APPROVAL, call, contract, INVITATION, people, type Transaction } from './chain.ts'
import { SEATED, WAITING } from './contract-state.ts'
import { type Move, Moves } from './moves.ts'

const invitationKey = (replacements: number) => pad(toHex(replacements + 1))

/** The first contract's moves, made by co-hosts too, mixed with those that the second adds. */
export class MovesV2 extends Moves {
  protected create(now: number): Transaction {
    if (this.roll(5) === 0) return super.create(now)
    const { host, args } = this.creation(now)
    const access = this.pick([ANYONE, INVITATION, APPROVAL, APPROVAL])
    const invitation = invitationAddress(invitationKey(0))
    return call(host, 'createEventWithForm', [...args, access, invitation, this.form()])
  }

  protected beforeTheEnd(event, now: number): Move {
    const { id } = event
    const host = this.someHost(event)
    const mayAdmit = event.waiting > 0 && (event.access === APPROVAL || now >= event.cutoff)
    if (mayAdmit && this.roll(3) === 0) return this.admit(event)
    const dice = this.roll(50)
    if (dice < 16) return super.beforeTheEnd({ ...event, host }, now)
    if (dice < 31) return this.join(event)
    if (dice < 35) return call(this.someGuest(event), 'setNote', [id, this.note()])
    if (dice < 38) return call(host, 'shareKey', [id, this.someGuest(event), this.bytes()])
    if (dice < 40) return call(host, 'decline', [id, this.several()])
    if (dice < 42) return call(host, 'setForm', [id, this.form()])
    if (dice < 44) return call(host, 'announce', [id, this.text(), this.bytes()])
    if (dice < 45) {
      const invitation = invitationAddress(invitationKey(event.replacements + 1))
      return call(host, 'replaceInvitation', [id, invitation])
    }
    if (dice < 48) return call(event.host, 'setCoHost', [id, this.pick(people), this.roll(3) > 0])
    return call(this.pick(people), 'setProfile', [this.text(), this.text(), this.text()])
  }

  protected afterTheEnd(event): Move {
    if (event.waiting > 0 && this.roll(2) === 0) return this.admit(event)
    return super.afterTheEnd({ ...event, host: this.someHost(event) })
  }

  private async join(event): Promise<Transaction> {
    const { id, revision } = event
    const guest = this.someone(event, 0)
    const entry = { revision, mayWait: this.roll(4) > 0, note: this.note() }
    const scope = { chainId: LOCAL_CHAIN_ID, contract, eventId: id }
    const pass =
      event.access === INVITATION
        ? await signPass(scope, invitationKey(event.replacements), guest)
        : NO_PASS
    const value = event.token === zeroAddress ? event.deposit : 0n
    return call(guest, 'join', [id, { ...entry, pass }], value)
  }

  /** Makes room first, if there is none. */
  private admit(event): Transaction {
    const { id, seats, capacity } = event
    const host = this.someHost(event)
    if (seats === capacity) return call(host, 'setCapacity', [id, seats + 2])
    return call(host, 'admit', [id, [this.someone(event, WAITING), this.pick(people)]])
  }

  private someHost({ host, people }) {
    return this.pick([host, ...people.filter(({ isCoHost }) => isCoHost).map(({ who }) => who)])
  }

  private someGuest(event) {
    return this.someone(event, this.pick([WAITING, SEATED]))
  }

  private form() {
    const place = this.pick(['0x', '0x', '0x01', '0x02'])
    return { nameKey: this.key(), answerKey: this.key(), questions: this.text(), place }
  }

  private note() {
    const [name, answers] = [this.bytes(), this.bytes()]
    return { guestKey: this.key(), publicName: this.text(), name, answers }
  }

  private text(): string {
    return this.roll(3) === 0 ? '' : `Text ${this.roll(1000)}`
  }

  private bytes(): Hex {
    return this.roll(4) === 0 ? '0x' : toHex(this.roll(2 ** 24), { size: 4 })
  }

  private key(): Hex {
    return pad(this.bytes())
  }
}
