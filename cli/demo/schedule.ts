import type { Story } from './story.ts'

export const HOUR = 3600
export const DAY = 24 * HOUR

/** Sign-ups share blocks on this grid, which keeps the first start quick. */
const SLOT = 6 * HOUR

export interface Times {
  start: number
  end: number
  cutoff: number
  /** A moment of the sign-ups so far, from the announcement (0) to the latest RSVP (1). */
  signUp(share: number): number
}

function utcOffset(timeZone: string, time: number): number {
  const name = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })
  const [, sign, hours = 0, minutes = 0] =
    /([+-])(\d\d):(\d\d)/.exec(name.format(time * 1000)) ?? []
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * 60)
}

function roundDown(time: number, step: number): number {
  return Math.floor(time / step) * step
}

function startOf({ when, timeZone }: Story, now: number): number {
  if (!Array.isArray(when)) return roundDown(now + when.hoursFromNow * HOUR, HOUR / 2)
  const onTheClock = roundDown(now, DAY) + when[0] * DAY + when[1] * HOUR
  return onTheClock - utcOffset(timeZone, onTheClock)
}

export function timesOf(story: Story, now: number): Times {
  const start = startOf(story, now)
  const cutoff = start - (story.hours > 4 ? DAY : 4 * HOUR)
  const last = Math.min(cutoff, now) - 2 * HOUR
  const length = Math.min(12, 4 + story.guests / 3) * DAY
  return {
    start,
    end: start + story.hours * HOUR,
    cutoff,
    signUp: (share) => roundDown(last - (1 - share) * length, SLOT),
  }
}
