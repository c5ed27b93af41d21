import { utf8ToBytes } from '@noble/hashes/utils'
import type { EventForm } from '../event.ts'
import { type Hex, ZERO_KEY } from '../hex.ts'
import { readName } from '../person-name.ts'
import { type Answers, parseAnswers } from '../questions.ts'
import { type EventScope, openWith, type SealingKey, sealTo } from './envelope.ts'

/** What a guest tells the hosts. */
export interface Reply {
  name: string
  /** Whether everyone may see the name. */
  isPublic: boolean
  answers: Answers
}

/** The contract's `Note`. */
export interface SealedNote {
  guestKey: Hex
  publicName: string
  name: Hex
  answers: Hex
}

export const EMPTY_NOTE: SealedNote = {
  guestKey: ZERO_KEY,
  publicName: '',
  name: '0x',
  answers: '0x',
}

export async function sealNote(
  scope: EventScope,
  form: EventForm,
  author: Hex,
  { name, isPublic, answers }: Reply,
  guestKey: Hex = ZERO_KEY,
): Promise<SealedNote> {
  const seal = (purpose: 'name' | 'answers', key: Hex, text: string): Promise<Hex> =>
    sealTo(key, utf8ToBytes(text), { ...scope, purpose, author })
  const hasAnswers = form.questions !== ''
  return {
    guestKey,
    publicName: isPublic ? name : '',
    name: name ? await seal('name', form.nameKey, name) : '0x',
    // Even if there are none, so that skipping a question does not show.
    answers: hasAnswers ? await seal('answers', form.answerKey, JSON.stringify(answers)) : '0x',
  }
}

/** Undefined if it is missing, damaged, too long or another guest's. */
export async function openName(
  scope: EventScope,
  key: SealingKey,
  author: Hex,
  sealed: Hex,
): Promise<string | undefined> {
  const bytes = await openWith(key, sealed, { ...scope, purpose: 'name', author })
  return readName(new TextDecoder().decode(bytes))
}

export async function openAnswers(
  scope: EventScope,
  key: SealingKey,
  author: Hex,
  sealed: Hex,
): Promise<Answers | undefined> {
  const bytes = await openWith(key, sealed, { ...scope, purpose: 'answers', author })
  return bytes && parseAnswers(new TextDecoder().decode(bytes))
}
