import { useRouter } from '@tanstack/react-router'
import { useEffect, useRef, useState } from 'react'
import { rememberBlockTime } from '@/data/history/block-times.ts'
import { useBlockParam, useSetBlockParam } from '@/data/history/travel.ts'
import { isLoopback } from '@/domain/config.ts'
import { site } from '@/domain/site.ts'
import type { Landing } from './stepper.ts'

/** Safari refuses more than 100 changes of the URL in ten seconds. */
const LOCAL_PACE_MS = 120
/** A public endpoint has a quota, so the page follows only where the cursor rests. */
const PUBLIC_REST_MS = 250

export interface Cursor {
  /** Undefined is the present. It runs ahead of the URL while the cursor is swept along. */
  block: number | undefined
  /** The same, but right even before the next render. */
  latest: () => number | undefined
  /** `sweeping` says that more moves are about to follow. */
  move: (to: Landing | undefined, sweeping?: boolean) => void
  /** Ends a sweep. */
  settle: () => void
  /** Whether the back button, a link or another control has had the last word. */
  wasOverruled: () => boolean
}

/** A control's place in time. All its moves in a row make one entry in the browser's history. */
export function useCursor(): Cursor {
  const { history } = useRouter()
  const requested = useBlockParam('block')
  const travel = useSetBlockParam('block')
  const [lead, setLead] = useState<{ block: number | undefined }>()
  const unsent = useRef<typeof lead>(undefined)
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined)
  const ownEntry = useRef<number>(undefined)
  const block = lead ? lead.block : requested
  const latest = useRef(block)

  useEffect(() => {
    latest.current = block
  }, [block])
  useEffect(() => () => clearTimeout(timer.current), [])

  const wasOverruled = (): boolean => ownEntry.current !== history.location.state.__TSR_index

  function settle(): void {
    clearTimeout(timer.current)
    timer.current = undefined
    const sent = unsent.current
    if (!sent) return
    unsent.current = undefined
    const replace = !wasOverruled()
    ownEntry.current = history.location.state.__TSR_index + Number(!replace)
    void travel(sent.block, replace).then(() => setLead((now) => (now === sent ? undefined : now)))
  }

  function move(to: Landing | undefined, sweeping = false): void {
    if (to?.block === latest.current) return
    if (to?.time) rememberBlockTime(to.block, to.time)
    latest.current = to?.block
    unsent.current = { block: to?.block }
    setLead(unsent.current)
    if (!sweeping) settle()
    else if (site().subgraphUrls.every(isLoopback)) {
      timer.current ??= setTimeout(settle, LOCAL_PACE_MS)
    } else {
      clearTimeout(timer.current)
      timer.current = setTimeout(settle, PUBLIC_REST_MS)
    }
  }

  return { block, latest: () => latest.current, move, settle, wasOverruled }
}
