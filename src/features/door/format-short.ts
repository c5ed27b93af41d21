import { dateFormatter } from '@/domain/time-format.ts'

/** `Dec 22, 6:00 PM` on this device's clock: short enough for one line of a phone. */
export function formatShort(seconds: number): string {
  const parts = { month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit' } as const
  return dateFormatter(parts).format(seconds * 1000)
}
