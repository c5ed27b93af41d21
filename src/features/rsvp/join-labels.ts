import type { Way } from '@/domain/event.ts'

export const JOIN_LABELS: Record<Way, string> = {
  rsvp: 'RSVP',
  waitlist: 'Join waitlist',
  request: 'Ask to join',
}
