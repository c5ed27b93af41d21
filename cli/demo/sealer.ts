import { type Hex, type LocalAccount, zeroAddress } from 'viem'
import { privateKeyToAddress } from 'viem/accounts'
import type { EventForm } from '../../src/domain/event.ts'
import { ZERO_KEY } from '../../src/domain/hex.ts'
import { formatQuestions, readAnswers } from '../../src/domain/questions.ts'
import { type EventScope, sealingKey } from '../../src/domain/sealed/envelope.ts'
import { makeForm, sealSharedKey, sealText } from '../../src/domain/sealed/form.ts'
import { NO_PASS, type Pass, signPass } from '../../src/domain/sealed/invitation.ts'
import {
  accountKeyOf,
  guestSeedOf,
  hostKeyOf,
  invitationKeyOf,
  keysTypedData,
} from '../../src/domain/sealed/keys.ts'
import { type SealedNote, sealNote } from '../../src/domain/sealed/note.ts'
import type { Person } from './cast.ts'
import type { Story } from './story.ts'

/** Seals for one demo event with the keys that the app derives, so that the app can open it all. */
export interface Sealer {
  form: EventForm
  invitation: Hex
  /** `turn` picks the guest's answers. */
  entry(guest: Person, turn: number): Promise<{ pass: Pass; note: SealedNote }>
  sharedKey(guest: Person): Promise<Hex>
  announcement(author: Person, text: string): [text: string, sealedText: Hex]
}

export async function createSealer(story: Story, scope: EventScope, host: Person): Promise<Sealer> {
  const { chainId, contract, eventId } = scope
  const { access, place = '', questions: asked = [] } = story
  const accountKey = async (account: LocalAccount): Promise<Hex> =>
    accountKeyOf(await account.signTypedData(keysTypedData(chainId, contract, account.address)))
  const guestKey = async (guest: Person): Promise<Hex> =>
    (await sealingKey(guestSeedOf(await accountKey(guest), eventId))).publicKey

  const hostKey = hostKeyOf(await accountKey(host), eventId)
  const invitationKey = access === 'INVITATION' ? invitationKeyOf(hostKey, 0) : undefined
  const questions = asked.map(({ kind, label, required = false, answers }, index) => ({
    id: `q${index}`,
    kind,
    label,
    required,
    choices: kind === 'choice' ? [...new Set(answers)] : [],
  }))
  const written = { questions: formatQuestions(questions), place }
  const form = await makeForm(scope, host.address, hostKey, written)

  return {
    form,
    invitation: invitationKey ? privateKeyToAddress(invitationKey) : zeroAddress,
    async entry(guest, turn) {
      const { address, name, isPublic } = guest
      const typed = asked.map(({ answers }, index) => [`q${index}`, answers[turn % answers.length]])
      const { answers } = readAnswers(questions, Object.fromEntries(typed))
      const key = access === 'APPROVAL' ? await guestKey(guest) : ZERO_KEY
      return {
        pass: invitationKey ? await signPass(scope, invitationKey, address) : NO_PASS,
        note: await sealNote(scope, form, address, { name, isPublic, answers }, key),
      }
    },
    async sharedKey(guest) {
      const sharing = { scope, host: host.address, guest: guest.address }
      return sealSharedKey(sharing, form, hostKey, await guestKey(guest))
    },
    announcement: ({ address: author }, text) =>
      access
        ? ['', sealText(hostKey, text, { ...scope, purpose: 'announcement', author })]
        : [text, '0x'],
  }
}
