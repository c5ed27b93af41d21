import type { ReactNode } from 'react'
import {
  type CheckIn,
  isUnsent,
  removeCheckIns,
  saveCheckIns,
  useQueue,
} from '@/data/guests/check-in-queue.ts'
import { shortHex } from '@/domain/hex.ts'
import { plural } from '@/domain/plural.ts'
import { Button } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { GuestName } from './GuestName.tsx'
import type { Desk } from './use-desk.ts'

function Forged({ checkIn, desk }: { checkIn: CheckIn; desk: Desk }): ReactNode {
  return (
    <Notice
      tone="bad"
      title="A ticket that was let in has proved invalid"
      action={
        <>
          <Button
            size="sm"
            className="bg-surface"
            onClick={() => saveCheckIns([{ ...checkIn, forged: false }])}
          >
            They came: keep it
          </Button>
          <Button size="sm" className="bg-surface" onClick={() => desk.undo(checkIn.guest)}>
            Remove it
          </Button>
        </>
      }
    >
      It named <GuestName address={checkIn.guest} />, whose check-in is held back until you choose.
    </Notice>
  )
}

/** What the queue cannot resolve without a person. */
export function QueueProblems({ checkIns, desk }: { checkIns: CheckIn[]; desk: Desk }): ReactNode {
  const volatile = useQueue((queue) => queue.volatile)
  const forged = checkIns.filter((checkIn) => checkIn.forged && isUnsent(checkIn))
  const seatless = checkIns.filter(({ outcome }) => outcome?.status === 'no-seat')
  return (
    <>
      {volatile && checkIns.some(isUnsent) && (
        <Notice tone="bad" title="This browser is not saving check-ins">
          Its storage is full or blocked. Keep this page open until they are sent.
        </Notice>
      )}
      {forged.map((checkIn) => (
        <Forged key={checkIn.guest} checkIn={checkIn} desk={desk} />
      ))}
      {seatless.length > 0 && (
        <Notice
          title={`${plural(seatless.length, 'guest')} let in had no seat`}
          action={
            <Button size="sm" className="bg-surface" onClick={() => removeCheckIns(seatless)}>
              Clear
            </Button>
          }
        >
          There is nothing to send for {seatless.map(({ guest }) => shortHex(guest)).join(', ')}.
        </Notice>
      )}
    </>
  )
}
