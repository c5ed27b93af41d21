import { createHash } from 'node:crypto'
import { type Address, type Hex, pad, toHex, zeroAddress } from 'viem'
import { LOCAL_CHAIN_ID } from '../../../cli/local/anvil.ts'
import { rpc } from '../../../cli/rpc.ts'
import { invitationAddress, NO_PASS, signPass } from '../../../src/domain/sealed/invitation.ts'
import { EMPTY_NOTE, type SealedNote } from '../../../src/domain/sealed/note.ts'
import { type Call, GENESIS_TIME, sendTogether } from './node.ts'
import { callTo, DAY, DEPOSIT, details, eventId, person, schedule } from './turnout.ts'

const START = GENESIS_TIME + 6 * DAY
const HOST = 11
const [OPEN, INVITATION, APPROVAL] = [0, 1, 2]
const INVITATION_KEY = pad('0x01')
/** Longer than a row of a Postgres index, and it does not compress. */
const LONG = toHex(createHash('shake256', { outputLength: 3000 }).digest())

const key = (n: number): Hex => pad(toHex(n))
const form = (questions: string, place: Hex): object => ({
  nameKey: key(1),
  answerKey: key(2 + questions.length),
  questions,
  place,
})
const note = (guest: number, publicName = ''): SealedNote => ({
  guestKey: key(guest),
  publicName,
  name: toHex(`name ${guest}`),
  answers: guest % 2 ? toHex(`answers ${guest}`) : '0x',
})

/**
 * Takes three more events through all that the second contract adds, in eight blocks. In the last,
 * the `unsettled` event lapses.
 */
export async function seedTurnoutV2(url: string, contract: Address, unsettled: Hex): Promise<void> {
  const call = (from: number, name: string, ...args: unknown[]): Call =>
    callTo(contract, from, name, args)
  const block = (...calls: Call[]): Promise<void> => sendTogether(url, calls)
  const create = (access: number, name: string, capacity: number, itsForm: object): Call => {
    const terms = { token: zeroAddress, beneficiary: zeroAddress, deposit: DEPOSIT, capacity }
    const dated = { ...terms, schedule: schedule(START + (APPROVAL - access) * DAY) }
    const gate = [access, invitationAddress(INVITATION_KEY)]
    return call(HOST, 'createEventWithForm', key(access), dated, details(name), ...gate, itsForm)
  }
  const join = (guest: number, id: Hex, itsNote: SealedNote, pass = NO_PASS): Call => ({
    ...call(guest, 'join', id, { revision: 0, mayWait: true, pass, note: itsNote }),
    value: DEPOSIT,
  })
  const quiz = await eventId(url, contract, HOST, key(OPEN))
  const party = await eventId(url, contract, HOST, key(INVITATION))
  const dinner = await eventId(url, contract, HOST, key(APPROVAL))
  const scope = { chainId: LOCAL_CHAIN_ID, contract, eventId: party }

  await block(
    call(HOST, 'setProfile', 'Heron', 'https://example.org/heron.png', 'https://example.org'),
    create(OPEN, 'Quiz', 2, form('', '0x')),
    create(INVITATION, 'Party', 5, form('', '0xaa01')),
    create(APPROVAL, 'Dinner', 6, form('[{"label":"Allergies?"}]', '0xaa02')),
  )
  await block(
    ...[13, 12, 2].map((who) => call(HOST, 'setCoHost', dinner, person(who), true)),
    call(HOST, 'setCoHost', party, person(12), true),
    ...[3, 4, 5, 6, 7, 8, 9].map((guest) =>
      join(guest, dinner, note(guest, guest % 3 ? '' : `Güest ${guest}`)),
    ),
    join(3, party, note(3, 'Wren'), await signPass(scope, INVITATION_KEY, person(3))),
    join(3, quiz, note(3, 'Wren')),
    join(4, quiz, EMPTY_NOTE),
    join(5, quiz, note(5, 'Lark')),
  )
  await block(
    call(12, 'admit', dinner, [3, 4, 5].map(person)),
    ...[4, 3, 14].map((guest) => call(12, 'shareKey', dinner, person(guest), key(0xcc00 + guest))),
    call(13, 'decline', dinner, [person(8)]),
    call(12, 'announce', dinner, '', '0xbb01'),
    call(HOST, 'announce', quiz, 'Bring a pen', '0x'),
    call(12, 'setProfile', 'Égret', '', ''),
  )
  // Each of these undoes or replaces something.
  await block(
    call(3, 'setNote', dinner, { ...note(3), guestKey: key(33) }),
    call(3, 'cancelRsvp', quiz),
    call(4, 'cancelRsvp', quiz),
    call(3, 'setProfile', '', '', ''),
    call(HOST, 'setCoHost', dinner, person(12), false),
    call(HOST, 'replaceInvitation', party, zeroAddress),
    call(12, 'setForm', party, form('', '0xaa03')),
    call(HOST, 'setProfile', 'Grey Heron', '', 'https://example.org'),
    join(3, quiz, note(3, 'Wren again')),
    call(3, 'cancelRsvp', quiz),
    { ...call(3, 'rsvp', quiz), value: DEPOSIT },
  )
  await block(
    call(4, 'setNote', dinner, { ...note(4, '\0\0'), answers: LONG }),
    call(9, 'setNote', dinner, note(9, 'Nu\0ll')),
    call(HOST, 'setForm', quiz, form('\0[]', '0x')),
    call(13, 'announce', dinner, 'Side\0 door, 100%', '0x'),
    call(13, 'setProfile', '\0', '\0a', 'b\0'),
  )
  await rpc(url, 'evm_setNextBlockTimestamp', [START])
  await block(
    call(13, 'admit', dinner, [6, 7].map(person)),
    call(2, 'checkIn', dinner, [3, 4, 6].map(person)),
  )
  await rpc(url, 'evm_setNextBlockTimestamp', [START + 2 * DAY])
  await block(call(13, 'settle', dinner), call(3, 'payOut', dinner, [3, 5, 6, 7, 9].map(person)))
  await rpc(url, 'evm_setNextBlockTimestamp', [START + 11 * DAY])
  await block(
    call(3, 'lapse', unsettled),
    call(HOST, 'announce', dinner, 'Thank you for coming', '0x'),
    call(12, 'announce', party, '', LONG),
  )
}
