import { detailsOf, type EventDetails, type EventForm } from '@/domain/event.ts'
import type { Copies } from '../device-copy.ts'

export interface KnownDetails {
  details: EventDetails
  form?: EventForm
  /** False if they may have been edited since the device saw them. */
  isCurrent: boolean
  searchFrom?: number
}

/** An earlier release saved an event with empty details where it could not read them. */
export function savedDetails(copy: Copies['event'] | null | undefined): KnownDetails | undefined {
  if (!copy || copy.detailsUnknown || (!copy.name && !copy.searchFrom)) return undefined
  const { form, searchFrom } = copy
  return { details: detailsOf(copy), form, isCurrent: false, searchFrom }
}
