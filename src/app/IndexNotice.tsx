import type { ReactNode } from 'react'
import { formatBlockTime } from '@/domain/time-format.ts'
import { useSync } from '@/graph/sync-state.ts'
import { Meter } from '@/ui/Meter.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { STILL_WORKS } from './still-works.ts'

const LOADING = 'Loading this site’s events'

const percent = (share: number): number => Math.floor(share * 100)

/** For an index that is loading, is behind or has failed. */
export default function IndexNotice(): ReactNode {
  const health = useSync((sync) => sync.health)
  const state = useSync((sync) => sync.browserIndex)
  if (state?.phase === 'downloading') {
    // It floats, so that nothing moves under a guest who is about to press RSVP.
    return (
      <div className="pointer-events-none fixed inset-x-0 top-0 z-40">
        <Meter label={LOADING} value={percent(state.share)} max={100} />
        <p className="mx-auto w-fit rounded-b-lg bg-accent-soft px-3 py-1 text-accent text-sm max-md:hidden">
          {LOADING}
        </p>
      </div>
    )
  }
  if (state?.phase === 'catching-up') {
    return (
      <Notice tone="accent" title="Catching up with the chain">
        <p className="mb-2.5">
          Lists may lack what happened after {formatBlockTime(state.timestamp)}. Deposits are not
          affected.
        </p>
        <Meter label="Catching up with the chain" value={percent(state.share)} max={100} />
      </Notice>
    )
  }
  if (health === 'behind') {
    return (
      <Notice tone="warn" title="Lists are running behind">
        The newest changes will show in a while. Deposits are not affected.
      </Notice>
    )
  }
  if (state?.phase === 'failed' && state.fault) {
    return (
      <Notice tone="warn" title="This site’s snapshot of its events cannot be used">
        Lists and search are out until the organiser publishes the site again. {STILL_WORKS}
        <p className="wrap-anywhere mt-1">{state.fault}</p>
      </Notice>
    )
  }
  return (
    <Notice tone="warn" title="The event index has stopped with an error">
      Lists and search are out until it is repaired. {STILL_WORKS}
    </Notice>
  )
}
