import { useRef, useState } from 'react'
import {
  findCheckIn,
  isUnsent,
  removeCheckIns,
  saveCheckIns,
} from '@/data/guests/check-in-queue.ts'
import type { DoorListState } from '@/data/guests/use-door-list.ts'
import { poll } from '@/data/sync/poll.ts'
import { type TurnoutEvent, titleOf } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { judgeGuest, judgeScan, type Verdict } from './judge.ts'

export interface Result extends Omit<Verdict, 'kind'> {
  kind: Verdict['kind'] | 'checking' | 'undone'
  /** Tells one result from the next when they read the same. */
  turn: number
}

/** What the person at the door can do, and what came of it last. */
export interface Desk {
  result: Result | undefined
  scan: (text: string | undefined) => void
  checkIn: (guest: Hex) => void
  /** Lets in a guest whom the device could not vouch for. */
  overrule: (result: Result) => void
  undo: (guest: Hex) => void
}

const TITLE_LENGTH = 40
const buzz = { welcome: [60], other: [120, 80, 120] }

export function useDesk(event: TurnoutEvent, source: DoorListState): Desk {
  const [result, setResult] = useState<Result>()
  const turns = useRef(0)
  const eventId = event.id

  function show(next: Omit<Result, 'turn'>): void {
    setResult({ ...next, turn: ++turns.current })
  }

  function admit(guest: Hex, unchecked?: Hex): void {
    const letters = [...titleOf(event)]
    const eventTitle = letters.slice(0, TITLE_LENGTH).join('') + (letters[TITLE_LENGTH] ? '…' : '')
    saveCheckIns([{ eventId, eventTitle, guest, at: Date.now(), unchecked }])
  }

  /** A guest who shows a good ticket has come, whoever was let in under their address before. */
  function liftDoubt(verdict: Verdict): Verdict {
    const { guest, unchecked } = verdict
    const queued = guest && !unchecked && findCheckIn({ eventId, guest })
    if (queued) saveCheckIns([{ ...queued, unchecked: undefined, forged: false }])
    return verdict
  }

  // One at a time, so that every guest admitted was also shown, and none is welcomed twice.
  const line = useRef(Promise.resolve())
  function decide(judge: () => Promise<Verdict>): void {
    poll.wake()
    line.current = line.current.then(async () => {
      show({ kind: 'checking' })
      const verdict = await judge()
      if (verdict.kind === 'welcome' && verdict.guest) admit(verdict.guest)
      navigator.vibrate?.(verdict.kind === 'welcome' ? buzz.welcome : buzz.other)
      show(verdict)
    })
  }

  return {
    result,
    scan: (text) => decide(() => judgeScan(eventId, text, source).then(liftDoubt)),
    checkIn: (guest) => decide(() => judgeGuest(eventId, guest, source)),
    overrule({ guest, unchecked }) {
      if (!guest) return
      admit(guest, unchecked)
      show({ kind: 'welcome', guest })
    },
    undo(guest) {
      const queued = findCheckIn({ eventId, guest })
      if (!queued || !isUnsent(queued)) return
      removeCheckIns([queued])
      show({ kind: 'undone', guest })
    },
  }
}
