// A guest cannot open what they sealed for the hosts, so their device keeps a copy.
import type { Hex } from '@/domain/hex.ts'
import type { Reply } from '@/domain/sealed/note.ts'
import { deviceStorage } from '@/domain/storage.ts'

// Kept in browser storage as they stand: a change of shape needs a new storage version.
const replies = deviceStorage<Reply>('reply', 1)
const names = deviceStorage<string>('name', 1)

export function sentReply(eventId: Hex, account: Hex): Reply | undefined {
  return replies.get(`${eventId}:${account}`)
}

/** What to fill the form with: what was last typed or sent for this event, or else the usual name. */
export function startingReply(eventId: Hex, account: Hex | undefined): Reply {
  const earlier = replies.get(`${eventId}:draft`) ?? (account && sentReply(eventId, account))
  return earlier ?? { name: names.get('last') ?? '', isPublic: false, answers: {} }
}

export function saveReplyDraft(eventId: Hex, reply: Reply): void {
  replies.set(`${eventId}:draft`, reply)
}

export function saveSentReply(eventId: Hex, account: Hex, reply: Reply): void {
  replies.set(`${eventId}:${account}`, reply)
  replies.remove(`${eventId}:draft`)
  if (reply.name) names.set('last', reply.name)
}
