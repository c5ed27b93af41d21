import { clsx } from 'clsx'
import { type ReactNode, useEffect, useRef, useState } from 'react'
import type { CheckIn } from '@/data/guests/check-in-queue.ts'
import { dateFormatter } from '@/domain/time-format.ts'
import { Button } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { AboveDialogs } from './AboveDialogs.tsx'
import { GuestName } from './GuestName.tsx'
import { onFirstTap } from './on-first-tap.ts'
import { looks, type ResultLook } from './results.ts'
import type { Desk, Result } from './use-desk.ts'

interface ResultPanelProps {
  desk: Desk
  result: Result
  /** This device's check-in of the guest in the result. */
  queued: CheckIn | undefined
  canUndo: boolean
}

interface ViewProps {
  result: Result
  /** The one way to go against the result, if there is any. */
  action: { label: string; run: () => void } | undefined
}

/** Left up any longer, a welcome would be taken for the next guest's. */
const LARGE_MS = 3000

const signals = {
  go: { panel: 'bg-go text-white', button: 'bg-white text-go outline-white' },
  wait: { panel: 'bg-wait text-black', button: 'bg-black text-white outline-black' },
  stop: { panel: 'bg-stop text-white', button: 'bg-white text-stop outline-white' },
  plain: { panel: 'bg-ink text-page', button: 'bg-page text-ink outline-page' },
}

const largeButton = 'min-h-14 grow rounded-2xl px-4 font-semibold'

/** A rehearsal's welcome must not be taken for a real one. */
function lookOf({ kind, rehearsal }: Result): ResultLook {
  return rehearsal && kind === 'welcome' ? { ...looks[kind], signal: 'plain' } : looks[kind]
}

function detailOf(result: Result, queued: CheckIn | undefined): string {
  const { kind, doubtful, rehearsal, unsigned } = result
  if (rehearsal && (kind === 'welcome' || (kind === 'already-in' && queued && !queued.outcome))) {
    return 'Only a rehearsal. They are not checked in, and nothing will be sent.'
  }
  if (kind === 'welcome' && unsigned) return 'By a wallet’s address, which anyone could show.'
  if (kind === 'already-in' && queued) {
    return `Checked in at this door at ${dateFormatter({ timeStyle: 'short' }).format(queued.at)}.`
  }
  if (doubtful && (kind === 'not-listed' || kind === 'waitlisted')) {
    return 'They have no seat in this device’s copy of the list, which may be out of date.'
  }
  return result.detail ?? looks[kind].detail
}

/** On a phone, a sheet under the thumb that leaves the camera in view. Otherwise it covers it. */
function LargeResult(props: ViewProps & { detail: string; onDone: () => void }): ReactNode {
  const { result, action, detail, onDone } = props
  const { kind, guest } = result
  const { title, icon: Icon, signal } = lookOf(result)
  const panel = useRef<HTMLDivElement>(null)
  useEffect(() => {
    const shown = new AbortController()
    const options = { signal: shown.signal }
    const ifElsewhere = ({ target }: Event): void => {
      if (!panel.current?.contains(target as Node)) onDone()
    }
    // Whoever turns to the rest of the page has read the result, and needs to see past it.
    addEventListener('input', ifElsewhere, options)
    addEventListener('pointerdown', ifElsewhere, options)
    addEventListener('keydown', ({ key }) => key === 'Escape' && onDone(), options)
    return () => shown.abort()
  }, [onDone])

  return (
    <div
      ref={panel}
      data-covers
      className={clsx(
        'fixed inset-x-0 bottom-0 z-50 flex max-h-dvh min-h-[52dvh] flex-col gap-5 overflow-y-auto rounded-t-3xl p-4 pt-6 text-center shadow-float',
        'md:absolute md:inset-0 md:z-auto md:min-h-0 md:rounded-2xl md:shadow-none',
        signals[signal].panel,
        kind === 'checking' && 'starting:opacity-0 transition-opacity delay-300',
      )}
    >
      <div className="my-auto">
        <span className="mx-auto grid size-[80px] place-items-center rounded-full bg-current/15">
          <Icon
            strokeWidth={2.5}
            className={clsx('size-[44px]', kind === 'checking' && 'motion-safe:animate-spin')}
          />
        </span>
        <p className="mt-4 font-bold text-[min(2.5rem,13vw)] leading-none tracking-tight">
          {title}
        </p>
        {guest && (
          <p className="mt-3 font-semibold text-[min(1.5rem,10vw)]">
            <GuestName address={guest} />
          </p>
        )}
        {detail && <p className="mx-auto mt-2 max-w-xs text-balance">{detail}</p>}
      </div>
      {kind !== 'checking' && (
        <div className="flex flex-wrap gap-2">
          {action && (
            <button
              type="button"
              className={`${largeButton} border-2 border-current/60 outline-current hover:bg-current/10`}
              onClick={onFirstTap(action.run)}
            >
              {action.label}
            </button>
          )}
          <button
            type="button"
            className={`${largeButton} grow-3 ${signals[signal].button}`}
            onClick={onFirstTap(onDone)}
          >
            Next guest
          </button>
        </div>
      )}
    </div>
  )
}

function SmallResult({ result, action }: ViewProps): ReactNode {
  const { guest, rehearsal } = result
  const { title, icon: Icon, signal } = lookOf(result)
  return (
    <div className="m-2 flex min-h-14 flex-wrap items-center justify-end gap-x-2.5 rounded-xl bg-surface py-1.5 pr-1.5 pl-2.5 text-sm shadow-card">
      <span
        className={`grid size-8 shrink-0 place-items-center rounded-full ${signals[signal].panel}`}
      >
        <Icon strokeWidth={2.5} className="size-4" />
      </span>
      <div className="min-w-0 flex-1 basis-24 *:truncate">
        <p className="font-semibold">
          {rehearsal && 'Rehearsal: '}
          {title}
        </p>
        {guest && (
          <p className="text-muted">
            <GuestName address={guest} />
          </p>
        )}
      </div>
      {action && <Button onClick={onFirstTap(action.run)}>{action.label}</Button>}
    </div>
  )
}

/** One result: large at first, then a line at the foot of the camera. */
export function ResultPanel({ desk, result, queued, canUndo }: ResultPanelProps): ReactNode {
  const { kind, guest, doubtful } = result
  const [large, setLarge] = useState(true)
  useEffect(() => {
    if (kind !== 'welcome') return
    const timer = setTimeout(setLarge, LARGE_MS, false)
    return () => clearTimeout(timer)
  }, [kind])

  const overrule = { label: 'Let in anyway', run: () => desk.overrule(result) }
  const undo = guest && { label: 'Undo', run: () => desk.undo(guest) }
  const letIn =
    kind === 'waitlisted' && !doubtful && guest && desk.letIn
      ? { label: 'Let in', run: () => desk.letIn?.(guest) }
      : undefined
  const action = doubtful ? overrule : kind === 'welcome' && canUndo ? undo : letIn
  const detail = letIn ? 'They have no seat yet, but one is free.' : detailOf(result, queued)
  return (
    <>
      {large ? (
        <LargeResult
          result={result}
          action={action}
          detail={detail}
          onDone={() => setLarge(false)}
        />
      ) : (
        <SmallResult result={result} action={action} />
      )}
      <AboveDialogs>
        <Notice tone={kind === 'welcome' ? 'good' : 'warn'} title={looks[kind].title}>
          {guest && <GuestName address={guest} />} {detail}
        </Notice>
      </AboveDialogs>
    </>
  )
}
