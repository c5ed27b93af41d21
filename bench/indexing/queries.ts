import { isDeepStrictEqual } from 'node:util'
import { type DocumentNode, print } from 'graphql'
import { guestRowId, type Hex } from '../../src/domain/hex.ts'
import { eventList } from '../../src/features/browse/event-list.ts'
import type { DiscoverParams } from '../../src/features/browse/params.ts'
import * as app from '../../src/generated/graphql.ts'
import { quantile, timed } from '../report.ts'
import type { BenchEvent } from './chain.ts'
import { ask } from './rows.ts'

/** One of the app's queries, about an event, as the app would send it at the time `now`. */
type Question = (event: BenchEvent, now: number) => [DocumentNode, object]

const SAMPLES = 200
const WARM_UP = 10

function discover(params: DiscoverParams, now: number): ReturnType<Question> {
  const { query, ...variables } = eventList(params, now)
  return [query, { ...variables, first: 13 }]
}

function page(where: object, first: number): object {
  return { where, first, orderBy: 'sequence', orderDirection: 'desc' }
}

const regular = ({ guests }: BenchEvent): Hex => guests[30] as Hex

const questions: Record<string, Question> = {
  poll: () => [app.SyncDocument, {}],
  upcoming: (_, now) => discover({}, now),
  popular: (_, now) => discover({ sort: 'popular' }, now),
  past: (_, now) => discover({ when: 'past' }, now),
  search: ({ block }, now) => discover({ when: 'past', q: `no${block}x` }, now),
  event: ({ id }) => [app.EventDocument, { id }],
  standing: (event) => [app.StandingDocument, { id: guestRowId(event.id, regular(event)) }],
  guests: ({ id }) => [app.RosterSeatsDocument, page({ event: id }, 201)],
  timeline: ({ id }) => [app.EventActivityDocument, page({ event: id }, 1000)],
  account: (event) => [app.AccountSeatsDocument, page({ attendee: regular(event) }, 1000)],
}

/** An endpoint, and the events that it has indexed. */
export interface Subject {
  url: string
  events: readonly BenchEvent[]
}

/** The 95th percentile in milliseconds, by query. */
export type Latencies = Map<string, number>

function requestFor(
  { events }: Subject,
  question: Question,
  isHead: boolean,
  round: number,
): [query: string, variables: object] {
  const known = isHead ? events : events.slice(0, Math.floor(events.length * 0.75))
  const newest = known.at(-1) as BenchEvent
  const block = isHead ? { number_gte: newest.block } : { number: newest.block }
  const event = known.at((round * 7919) % known.length) as BenchEvent
  const [document, variables] = question(event, newest.createdAt + round)
  return [print(document), { ...variables, block }]
}

/** Asks each subject in turn. Throws if two that have the same events answer differently. */
export async function timeQueries(subjects: Subject[]): Promise<Latencies[]> {
  const latencies = subjects.map((): Latencies => new Map())
  for (const moment of ['head', 'old block']) {
    for (const [name, question] of Object.entries(questions)) {
      const samples = subjects.map((): number[] => [])
      for (let round = -WARM_UP; round < SAMPLES; round++) {
        const answers = new Map<Subject['events'], object>()
        for (const [index, subject] of subjects.entries()) {
          const request = requestFor(subject, question, moment === 'head', round)
          let answer = {}
          const ms = await timed(async () => {
            // Engines may be at different ones of the empty blocks at the chain's end.
            answer = { ...(await ask<object>(subject.url, ...request)), _meta: 0 }
          })
          if (round >= 0) samples[index]?.push(ms)
          if (!isDeepStrictEqual(answer, answers.get(subject.events) ?? answer)) {
            throw new Error(`The engines answer "${name}" differently at the ${moment}.`)
          }
          answers.set(subject.events, answer)
        }
      }
      for (const [index, times] of samples.entries()) {
        latencies[index]?.set(`${name}, ${moment}`, quantile(times, 0.95))
      }
    }
  }
  return latencies
}
