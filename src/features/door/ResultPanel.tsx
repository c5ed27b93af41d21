import { clsx } from 'clsx'
import { type ReactNode, useEffect, useState } from 'react'
import { dateFormatter } from '@/domain/time-format.ts'
import { GuestName } from './GuestName.tsx'
import type { CheckIn } from './queue.ts'
import { looks } from './results.ts'
import type { Desk, Result } from './use-desk.ts'

interface ResultPanelProps {
  desk: Desk
  result: Result
  /** This device's check-in of the guest in the result. */
  queued: CheckIn | undefined
  canUndo: boolean
}

/** Left up any longer, a welcome would be taken for the next guest's. */
const LARGE_MS = 4000

const signals = {
  go: 'bg-go text-white',
  wait: 'bg-wait text-black',
  stop: 'bg-stop text-white',
  plain: 'bg-ink text-page',
}

const actionClass =
  'min-h-12 shrink-0 rounded-xl border border-current/50 px-5 font-semibold outline-current hover:bg-current/10'

function detailOf({ kind, doubtful }: Result, queued: CheckIn | undefined): string {
  if (kind === 'already-in' && queued) {
    return `Checked in at this door at ${dateFormatter({ timeStyle: 'short' }).format(queued.at)}.`
  }
  if (doubtful && (kind === 'not-listed' || kind === 'waitlisted')) {
    return 'They have no seat in this device’s copy of the list, which may be out of date.'
  }
  return looks[kind].detail
}

/** One result: large at first, then a line at the foot of the camera. */
export function ResultPanel({ desk, result, queued, canUndo }: ResultPanelProps): ReactNode {
  const { kind, guest } = result
  const [large, setLarge] = useState(true)
  useEffect(() => {
    const shrink = (): void => setLarge(false)
    const onKey = ({ key }: KeyboardEvent): void => void (key === 'Escape' && shrink())
    const timer = kind === 'welcome' || kind === 'undone' ? setTimeout(shrink, LARGE_MS) : undefined
    addEventListener('keydown', onKey)
    // Typing the next guest's address needs the list in view.
    addEventListener('input', shrink)
    return () => {
      clearTimeout(timer)
      removeEventListener('keydown', onKey)
      removeEventListener('input', shrink)
    }
  }, [kind])

  const { title, icon: Icon, signal } = looks[kind]
  const detail = detailOf(result, queued)
  const smallAction = !large && 'min-h-9! rounded-lg! px-3! text-sm'
  return (
    <div
      className={clsx(
        'flex items-center',
        large
          ? `fixed inset-x-3 top-3 z-30 min-h-[min(26rem,90dvh)] flex-col justify-center gap-5 rounded-3xl p-6 text-center shadow-float md:absolute md:inset-0 md:min-h-0 md:rounded-2xl md:shadow-none ${signals[signal]}`
          : 'absolute inset-x-2 bottom-2 h-13 gap-2.5 rounded-xl bg-surface pr-2 pl-2.5 text-sm shadow-card',
        kind === 'checking' && 'starting:opacity-0 transition-opacity delay-200',
      )}
    >
      <span
        className={clsx(
          'grid shrink-0 place-items-center rounded-full',
          large ? 'size-20 bg-current/15' : `size-8 ${signals[signal]}`,
        )}
      >
        <Icon
          strokeWidth={2.5}
          className={clsx(
            large ? 'size-11' : 'size-4',
            kind === 'checking' && 'motion-safe:animate-spin',
          )}
        />
      </span>
      <div className={clsx('min-w-0 max-w-full', !large && 'flex-1')}>
        <p className={clsx('font-bold', large && 'text-[2.5rem] leading-none tracking-tight')}>
          {title}
        </p>
        {guest && (
          <p className={clsx('truncate', large ? 'mt-3 font-semibold text-2xl' : 'text-muted')}>
            <GuestName address={guest} />
          </p>
        )}
        {large && detail && <p className="mx-auto mt-2 max-w-xs text-balance">{detail}</p>}
      </div>
      <div className="flex flex-wrap justify-center gap-2 empty:hidden">
        {result.doubtful && (
          <button
            type="button"
            className={clsx(actionClass, smallAction)}
            onClick={() => desk.overrule(result)}
          >
            Let in anyway
          </button>
        )}
        {kind === 'welcome' && guest && canUndo && (
          <button
            type="button"
            className={clsx(actionClass, smallAction)}
            onClick={() => desk.undo(guest)}
          >
            Undo
          </button>
        )}
        {large && kind !== 'checking' && (
          <button type="button" className={actionClass} onClick={() => setLarge(false)}>
            Next guest
          </button>
        )}
      </div>
    </div>
  )
}
