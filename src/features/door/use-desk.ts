import { useEffect, useEffectEvent, useRef, useState } from 'react'
import { currentTime } from '@/chain/clock.ts'
import {
  type CheckIn,
  findCheckIn,
  isUnsent,
  removeCheckIns,
  saveCheckIns,
} from '@/data/guests/check-in-queue.ts'
import type { DoorListState } from '@/data/guests/use-door-list.ts'
import { poll } from '@/data/sync/poll.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { isBeforeDoor } from '@/domain/fairness.ts'
import { findHandover } from '@/domain/handover.ts'
import type { Hex } from '@/domain/hex.ts'
import type { Scan } from '@/domain/scan.ts'
import { isEarly } from './early.ts'
import { judgeGuest } from './judge.ts'
import { type CodeVerdict, judgeCode } from './judge-code.ts'
import { newCheckIn } from './new-check-in.ts'
import { takeHandover } from './take-handover.ts'
import { useLetIn } from './use-let-in.ts'
import { useLinkedHandover } from './use-linked-handover.ts'
import { takeWaitingScans } from './waiting-scans.ts'

export interface Result extends Omit<CodeVerdict, 'kind'> {
  kind: CodeVerdict['kind'] | 'checking' | 'undone'
  rehearsal: boolean
  /** Tells one result from the next when they read the same. */
  turn: number
}

/** What the person at the door can do, and what came of it last. */
export interface Desk {
  result: Result | undefined
  /** Well before the start, nothing reaches the queue. */
  rehearsal: boolean
  /** Who was let in during a rehearsal. It lasts as long as the page, and can never be sent. */
  rehearsed: CheckIn[]
  /** Undefined is a photo in which no code was found. */
  scan: (scan: Scan | undefined) => void
  checkIn: (guest: Hex) => void
  /** Lets in a guest whom the device could not vouch for. */
  overrule: (result: Result) => void
  undo: (guest: Hex) => void
  /** Gives a waiting guest a free seat. Only a host can, and not in a rehearsal. */
  letIn: ((guest: Hex) => void) | undefined
}

const buzz = { welcome: [60], other: [120, 80, 120] }

export function useDesk(event: TurnoutEvent, source: DoorListState, now: number): Desk {
  // Whatever is done is done in the mode that was on screen, however long the verdict takes.
  const rehearsal = isBeforeDoor(event, now)
  const [result, setResult] = useState<Result>()
  const [rehearsed, setRehearsed] = useState<CheckIn[]>([])
  const rehearsedNow = useRef(new Map<Hex, CheckIn>()).current
  const turns = useRef(0)
  const eventId = event.id
  const letIn = useLetIn(event, now)

  function show(next: Omit<Result, 'turn' | 'rehearsal'>): void {
    setResult({ ...next, rehearsal, turn: ++turns.current })
  }

  function admit(guest: Hex, unchecked?: Hex): void {
    const checkIn = { ...newCheckIn(event, guest, Math.max(now, currentTime())), unchecked }
    if (rehearsal) rehearsedNow.set(guest, checkIn)
    else {
      rehearsedNow.delete(guest)
      saveCheckIns([checkIn])
    }
    setRehearsed([...rehearsedNow.values()])
  }

  /** A guest who shows a good ticket has come, whoever was let in under their address before. */
  function liftDoubt(verdict: CodeVerdict): CodeVerdict {
    const { guest, unchecked, unsigned } = verdict
    const queued = guest && !unchecked && !unsigned && findCheckIn({ eventId, guest })
    if (queued) saveCheckIns([{ ...queued, unchecked: undefined, forged: false }])
    return verdict
  }

  /** The judge knows nothing of rehearsals, and takes a check-in that is too early for a real one. */
  async function verdictOf(judge: () => Promise<CodeVerdict>): Promise<CodeVerdict> {
    const verdict = await judge()
    const { guest } = verdict
    if (guest && rehearsal && rehearsedNow.has(guest)) return { kind: 'already-in', guest }
    const queued = guest && findCheckIn({ eventId, guest })
    if (!queued || !isEarly(queued, event, now)) return verdict
    removeCheckIns([queued])
    return judge()
  }

  // One at a time, so that every guest admitted was also shown, and none is welcomed twice.
  const line = useRef(Promise.resolve())
  function decide(judge: () => Promise<CodeVerdict>): void {
    poll.wake()
    line.current = line.current.then(async () => {
      show({ kind: 'checking' })
      const verdict = await verdictOf(judge)
      if (verdict.kind === 'welcome' && verdict.guest) admit(verdict.guest)
      navigator.vibrate?.(verdict.kind === 'welcome' ? buzz.welcome : buzz.other)
      show(verdict)
    })
  }

  const receive = (handover: string): void =>
    decide(() => takeHandover(event, handover, source.list))

  function scan(code: Scan | undefined): void {
    const handover = findHandover(code?.[0] ?? '')
    if (handover !== undefined) receive(handover)
    else decide(() => judgeCode(eventId, code, source).then(liftDoubt))
  }

  const catchUp = useEffectEvent(() => takeWaitingScans(eventId, rehearsal).forEach(scan))
  // With no network, only the list can say who has a seat.
  const hasLooked = !!source.list || source.stale
  useEffect(() => {
    if (hasLooked) catchUp()
  }, [hasLooked])
  useLinkedHandover(hasLooked, receive)

  return {
    // A rehearsal's "Let in anyway" must not outlive it.
    result: result?.rehearsal === rehearsal ? result : undefined,
    rehearsal,
    rehearsed,
    scan,
    checkIn: (guest) => decide(() => judgeGuest(eventId, guest, source)),
    overrule({ guest, unchecked }) {
      if (!guest) return
      admit(guest, unchecked)
      show({ kind: 'welcome', guest })
    },
    letIn:
      letIn && !rehearsal
        ? async (guest) => (await letIn(guest)) && show({ kind: 'welcome', guest })
        : undefined,
    undo(guest) {
      const queued = findCheckIn({ eventId, guest })
      if (rehearsal && rehearsedNow.delete(guest)) setRehearsed([...rehearsedNow.values()])
      else if (queued && isUnsent(queued)) removeCheckIns([queued])
      else return
      show({ kind: 'undone', guest })
    },
  }
}
