// Events that ask for names, set up from outside the browser with the keys that the app would derive.
import { type Hex, zeroAddress } from 'viem'
import { generatePrivateKey } from 'viem/accounts'
import type { Access, EventForm } from '../../src/domain/event.ts'
import { formatQuestions, type Question } from '../../src/domain/questions.ts'
import { type EventScope, sealingKey } from '../../src/domain/sealed/envelope.ts'
import { makeForm } from '../../src/domain/sealed/form.ts'
import { invitationAddress, NO_PASS } from '../../src/domain/sealed/invitation.ts'
import {
  accountKeyOf,
  guestSeedOf,
  hostKeyOf,
  invitationKeyOf,
  keysTypedData,
} from '../../src/domain/sealed/keys.ts'
import { type Reply, type SealedNote, sealNote } from '../../src/domain/sealed/note.ts'
import type { Account, Chain, EventOptions, TestEvent } from './chain.ts'

export interface FormEvent extends TestEvent {
  scope: EventScope
  form: EventForm
  hostKey: Hex
}

export const MEAL: Question = {
  id: 'qmeal',
  kind: 'choice',
  label: 'Meal',
  required: true,
  choices: ['Soup', 'Salad'],
}
export const ALLERGIES: Question = {
  id: 'qallergy',
  kind: 'text',
  label: 'Allergies',
  required: false,
  choices: [],
}
export const PHOTOS: Question = {
  id: 'qphoto',
  kind: 'checkbox',
  label: 'Photos are fine',
  required: false,
  choices: [],
}

async function accountKey(chain: Chain, account: Account): Promise<Hex> {
  return accountKeyOf(
    await account.signTypedData(keysTypedData(chain.id, chain.contract, account.address)),
  )
}

export async function createFormEvent(
  chain: Chain,
  options: EventOptions & { access?: Access; questions?: Question[]; place?: string } = {},
): Promise<FormEvent> {
  const { host = await chain.account(), access = 'OPEN', questions = [], place = '' } = options
  const salt = generatePrivateKey()
  const eventId = await chain.read<Hex>('eventId', [host.address, salt])
  const scope = { chainId: chain.id, contract: chain.contract, eventId }
  const hostKey = hostKeyOf(await accountKey(chain, host), eventId)
  const form = await makeForm(scope, host.address, hostKey, {
    questions: formatQuestions(questions),
    place,
  })
  const event = await chain.createEvent({ ...options, host, salt }, [
    ['OPEN', 'INVITATION', 'APPROVAL'].indexOf(access),
    access === 'INVITATION' ? invitationAddress(invitationKeyOf(hostKey, 0)) : zeroAddress,
    form,
  ])
  return { ...event, scope, form, hostKey }
}

export async function noteOf(
  chain: Chain,
  event: FormEvent,
  guest: Account,
  reply: Partial<Reply>,
): Promise<SealedNote> {
  const { publicKey } = await sealingKey(guestSeedOf(await accountKey(chain, guest), event.id))
  return sealNote(
    event.scope,
    event.form,
    guest.address,
    { name: '', isPublic: false, answers: {}, ...reply },
    publicKey,
  )
}

/** A new guest who takes a seat, waits or asks. `spoil` changes their note on its way. */
export async function joinAs(
  chain: Chain,
  event: FormEvent,
  reply: Partial<Reply>,
  spoil = (note: SealedNote) => note,
): Promise<Account> {
  const guest = await chain.account()
  const note = spoil(await noteOf(chain, event, guest, reply))
  const entry = { revision: 0, mayWait: true, pass: NO_PASS, note }
  await chain.write(guest, 'join', [event.id, entry], { value: event.deposit })
  return guest
}
