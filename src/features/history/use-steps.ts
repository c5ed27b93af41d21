import { useRef } from 'react'
import type { Direction, Landing } from './stepper.ts'
import type { Cursor } from './use-cursor.ts'
import { useIsMounted } from './use-is-mounted.ts'

/** Takes steps in turn, so that quick presses each count although finding a step may take a query. */
export function useSteps(
  cursor: Cursor,
  neighbour: (from: number | undefined, direction: Direction) => Promise<Landing | undefined>,
  arrive: (to: Landing | undefined, direction: Direction, sweeping: boolean) => void,
): (direction: Direction, sweeping?: boolean) => void {
  const steps = useRef(Promise.resolve())
  // A step that is found after its control has gone must not move the next page.
  const isMounted = useIsMounted()
  return (direction, sweeping = false) => {
    const asked = cursor.latest()
    steps.current = steps.current.then(async () => {
      const from = cursor.latest()
      // The steps of a held key must not pile up.
      if (sweeping && from !== asked) return
      const to = await neighbour(from, direction)
      if (isMounted() && from === cursor.latest()) arrive(to, direction, sweeping)
    })
  }
}
