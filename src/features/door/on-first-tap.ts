import type { MouseEvent } from 'react'

/** At the door a tap puts another button under the thumb, which a double tap must not press. */
export function onFirstTap(action: () => void): (click: MouseEvent) => void {
  return ({ detail: clicks }) => {
    if (clicks <= 1) action()
  }
}
