import { site } from '@/domain/site.ts'

/** For a host who changes their plans. It has no full stop, so that more advice can follow. */
export function tellGuests(): string {
  return site().notifyUrl
    ? 'Only guests who asked for email hear of it, so tell the others yourself'
    : 'This site sends no messages, so tell your guests yourself'
}
