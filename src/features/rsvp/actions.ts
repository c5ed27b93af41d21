import { transact } from '@/data/transactions/transact.ts'
import { type TurnoutEvent, titleOf } from '@/domain/event.ts'
import type { JoinMethod } from './join-calls.ts'

// viem is large and a visitor may never write, so it loads with the first action.
const contract = (): Promise<typeof import('@/chain/contract.ts')> => import('@/chain/contract.ts')

export function join(event: TurnoutEvent, method: JoinMethod): Promise<unknown> {
  const queues = method === 'joinWaitlist'
  return transact({
    kind: 'rsvp',
    eventId: event.id,
    title: `${queues ? 'Join the waitlist for' : 'RSVP to'} ${titleOf(event)}`,
    success: queues ? 'You have joined.' : 'You are going.',
    calls: async (account) => (await import('./join-calls.ts')).joinCalls(event, method, account),
  })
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
