import { dateFormatter } from '@/domain/time-format.ts'

const day = { month: 'short', day: 'numeric' } as const
const time = { hour: 'numeric', minute: '2-digit' } as const

/** `Dec 20, 2026, 6:30 PM GMT+1` */
export function formatBlockTime(seconds: number): string {
  const options = { ...day, ...time, year: 'numeric', timeZoneName: 'short' } as const
  return dateFormatter(options).format(seconds * 1000)
}

/** `Dec 20, 6:30 PM` */
export function formatShortTime(seconds: number): string {
  return dateFormatter({ ...day, ...time }).format(seconds * 1000)
}
