import { Failure } from '@/chain/transactions/failure.ts'
import { scopeOf } from '@/data/event/scope.ts'
import { accountKeyFor } from '@/data/keys/account-key.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { type Hex, ZERO_KEY } from '@/domain/hex.ts'
import { sealingKey } from '@/domain/sealed/envelope.ts'
import { guestSeedOf } from '@/domain/sealed/keys.ts'
import { EMPTY_NOTE, type Reply, type SealedNote, sealNote } from '@/domain/sealed/note.ts'

/** Under approval it carries the key to which the hosts will seal the private place. */
export async function makeNote(
  event: TurnoutEvent,
  account: Hex,
  reply: Reply,
): Promise<SealedNote> {
  const { id, access, form } = event
  const guestKey =
    access === 'APPROVAL'
      ? (await sealingKey(guestSeedOf(await accountKeyFor(account), id))).publicKey
      : ZERO_KEY
  if (!form) return { ...EMPTY_NOTE, guestKey }
  return sealNote(scopeOf(id), form, account, reply, guestKey).catch(() => {
    const message =
      'The host’s key is damaged, so your name and answers cannot be encrypted. Nothing was sent.'
    throw new Failure('error', message)
  })
}
