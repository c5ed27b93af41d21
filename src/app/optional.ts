import { type ComponentType, lazy } from 'react'

/** A notice that cannot be fetched must not take the page down with it. */
export function optional(load: () => Promise<{ default: ComponentType }>): ComponentType {
  return lazy(() => load().catch(() => ({ default: () => null })))
}
