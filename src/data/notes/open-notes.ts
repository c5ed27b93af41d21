import type { Hex } from '@/domain/hex.ts'
import type { Answers } from '@/domain/questions.ts'
import { type EventScope, type SealingKey, sealingKey } from '@/domain/sealed/envelope.ts'
import { openAnswers, openName } from '@/domain/sealed/note.ts'
import { nextTurn } from '@/domain/turns.ts'
import type { LoggedNote } from '../device-copy.ts'
import { scopeOf } from '../event/scope.ts'

/** So few take under a frame or two even where the cipher runs in JavaScript. */
const NOTES_A_TURN = 16

type Open<Value> = (
  scope: EventScope,
  key: SealingKey,
  author: Hex,
  sealed: Hex,
) => Promise<Value | undefined>
type Opener<Value> = (
  eventId: Hex,
  notes: ReadonlyMap<Hex, LoggedNote>,
  seeds: readonly Hex[],
) => Promise<Map<Hex, Value>>

/** Opens one part of every note, in turns. A note that does not open is left out. */
function opener<Value>(part: 'name' | 'answers', open: Open<Value>): Opener<Value> {
  // Of the last list alone, so that a new note costs one opening and not all again.
  let last = { list: '', opened: new Map<string, Promise<Value | undefined>>() }

  return async (eventId, notes, seeds) => {
    const list = [eventId, ...seeds].join()
    if (last.list !== list) last = { list, opened: new Map() }
    const { opened } = last
    const keys = await Promise.all(seeds.map(sealingKey))
    async function openOne(guest: Hex, sealed: Hex): Promise<Value | undefined> {
      for (const key of keys) {
        const value = await open(scopeOf(eventId), key, guest, sealed)
        if (value) return value
      }
    }

    const values: [Hex, Promise<Value | undefined>][] = []
    const turn: Promise<unknown>[] = []
    for (const [guest, { [part]: sealed }] of notes) {
      if (sealed === '0x') continue
      const known = opened.get(guest + sealed)
      const value = known ?? openOne(guest, sealed)
      opened.set(guest + sealed, value)
      values.push([guest, value])
      if (!known && turn.push(value) === NOTES_A_TURN)
        await Promise.all([...turn.splice(0), nextTurn()])
    }
    const result = new Map<Hex, Value>()
    for (const [guest, opening] of values) {
      const value = await opening
      if (value) result.set(guest, value)
    }
    return result
  }
}

export const openAllNames: Opener<string> = opener('name', openName)

export const openAllAnswers: Opener<Answers> = opener('answers', openAnswers)
