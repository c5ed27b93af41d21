/** One demo event and what becomes of it. */
export interface Story {
  name: string
  description: string
  location: string
  timeZone: string
  /** Days from today and the local hour, or hours from now for an event that must be near. */
  when: [day: number, hour: number] | { hoursFromNow: number }
  hours: number
  /** In ether, or in demo dollars after a `$`. */
  deposit: string
  capacity: number
  /** 0 is the toolbar's demo host. */
  host: number
  /** How many join, the waitlist included. */
  guests: number
  /** How many of them cancel again. */
  dropouts?: number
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
}
