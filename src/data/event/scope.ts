import type { Hex } from '@/domain/hex.ts'
import type { EventScope } from '@/domain/sealed/envelope.ts'
import { site } from '@/domain/site.ts'

/** Where an event's sealed bytes belong. */
export function scopeOf(eventId: Hex): EventScope {
  return { chainId: site().chain.id, contract: site().contract, eventId }
}
