import type { ReactNode } from 'react'

export function TimeTravelButton(): ReactNode {
  return null
}
