// An event as its published page carries it. The page and the app that reads it are of one release.
import { detailsOf, type TurnoutEvent } from './event.ts'
import { ZERO_KEY } from './hex.ts'

/** It says whether the event is full and no more, so that an RSVP changes no page. */
export function writePublishedEvent(event: TurnoutEvent, questions: string | undefined): string {
  const { id, host, token, beneficiary, start, end, cutoff, capacity, revision, status, access } =
    event
  const seats = event.seats < capacity && event.waiting === 0 ? 0 : capacity
  return JSON.stringify({
    ...detailsOf(event),
    ...{ id, host, token, beneficiary, start, end, cutoff, capacity, revision, status, access },
    ...{ seats, checkedIn: 0, waiting: 0, atRisk: 0 },
    deposit: String(event.deposit),
    questions,
  })
}

/** Its form has no keys, so nothing can be sent on the strength of it. */
export function readPublishedEvent(json: string): TurnoutEvent {
  const { deposit, questions, ...event } = JSON.parse(json)
  const form = { nameKey: ZERO_KEY, answerKey: ZERO_KEY, questions, place: '0x' }
  return { ...event, deposit: BigInt(deposit), form: questions === undefined ? undefined : form }
}
