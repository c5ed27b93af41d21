import type { TurnoutEvent } from '@/domain/event.ts'
import { toEvent } from '@/features/event/to-event.ts'
import type { ListedEventFragment } from '@/generated/graphql.ts'

/** Lists leave out the long texts, which no card shows. */
export function toListedEvent(row: ListedEventFragment): TurnoutEvent {
  return toEvent({ ...row, description: null, link: null })
}
