import { isMined } from '@/chain/transactions/record.ts'
import { saveSentReply } from '@/data/notes/own-replies.ts'
import { transact } from '@/data/transactions/transact.ts'
import { type TurnoutEvent, titleOf } from '@/domain/event.ts'
import type { Reply } from '@/domain/sealed/note.ts'
import type { Joiner } from './join-calls.ts'

// viem is large and a visitor may never write, so it loads with the first action.
const contract = (): Promise<typeof import('@/chain/contract.ts')> => import('@/chain/contract.ts')

const JOINING = {
  rsvp: { verb: 'RSVP to', success: 'You are going.' },
  waitlist: { verb: 'Join the waitlist for', success: 'You have joined.' },
  request: { verb: 'Ask to join', success: 'The hosts have your request.' },
}

export function join(event: TurnoutEvent, joiner: Joiner): Promise<unknown> {
  const { verb, success } = JOINING[joiner.way]
  return transact({
    kind: 'rsvp',
    eventId: event.id,
    title: `${verb} ${titleOf(event)}`,
    success,
    calls: async (account) => {
      // Now, since a phone may reload the page while the wallet is in front.
      if (event.form) saveSentReply(event.id, account, joiner.reply)
      return (await import('./join-calls.ts')).joinCalls(event, joiner, account)
    },
  })
}

export async function correctReply(event: TurnoutEvent, reply: Reply): Promise<void> {
  const record = await transact({
    kind: 'note',
    eventId: event.id,
    title: `Update your details for ${titleOf(event)}`,
    success: 'The hosts have your new details.',
    calls: async (account) => {
      const note = await (await import('./make-note.ts')).makeNote(event, account, reply)
      return [(await contract()).turnoutCall('setNote', [event.id, note])]
    },
  })
  if (record && isMined(record)) saveSentReply(event.id, record.from, reply)
}

export function leave(event: TurnoutEvent): Promise<unknown> {
  return transact({
    kind: 'leave',
    eventId: event.id,
    title: `Leave ${titleOf(event)}`,
    success: event.deposit > 0n ? 'You have left, with a full refund.' : 'You have left.',
    calls: async () => [(await contract()).turnoutCall('cancelRsvp', [event.id])],
  })
}

export function collect(event: TurnoutEvent): Promise<unknown> {
  return transact({
    kind: 'collect',
    eventId: event.id,
    title: `Collect from ${titleOf(event)}`,
    success: 'The event has paid you out.',
    calls: async (account) => [(await contract()).turnoutCall('payOut', [event.id, [account]])],
  })
}

export function fillSeats(event: TurnoutEvent): Promise<unknown> {
  return transact({
    kind: 'fill-seats',
    eventId: event.id,
    title: `Seat the waitlist of ${titleOf(event)}`,
    success: 'Free seats have gone to the first in line.',
    calls: async () => [(await contract()).turnoutCall('fillSeats', [event.id])],
  })
}
