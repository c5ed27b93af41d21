import type { TurnoutEvent } from '../../src/domain/event.ts'
import type { Question } from '../../src/domain/questions.ts'

interface DemoQuestion extends Pick<Question, 'kind' | 'label'> {
  required?: boolean
  /** Guests give these in turn, and an empty one skips the question. They are a choice's choices. */
  answers: string[]
}

/** One demo event and what becomes of it. */
export interface Story {
  name: string
  description: string
  location: string
  /** The private address or call link. */
  place?: string
  access?: TurnoutEvent['access']
  timeZone: string
  /** Days from today and the local hour, or hours from now for an event that must be near. */
  when: [day: number, hour: number] | { hoursFromNow: number }
  hours: number
  /** In ether, or in demo dollars after a `$`. */
  deposit: string
  capacity: number
  /** 0 is the toolbar's demo host. */
  host: number
  /** The toolbar's second demo guest is a co-host, and makes the last announcement. */
  hasCoHost?: boolean
  /** How many join, the waitlist included. */
  guests: number
  /** How many of them cancel again. */
  dropouts?: number
  /** How many of the first requests are approved. */
  admitted?: number
  /** How many of the next ones are declined. */
  declined?: number
  /** How many are checked in. */
  came?: number
  /** How many of the toolbar's two demo guests join. */
  demoGuests?: 1 | 2
  /** No-show deposits go to a named address, not to the guests who came. */
  forACause?: boolean
  /** Seats that the host adds near the end of the sign-ups. */
  addedSeats?: number
  /** It was first announced for a week earlier. */
  postponed?: boolean
  ending?: 'settled' | 'cancelled' | 'lapsed'
  /** Nobody has pushed the payouts yet, so guests have money to collect. */
  unpaid?: boolean
  questions?: DemoQuestion[]
  /** Oldest first. They are sealed unless the event is open. */
  announcements?: string[]
}
