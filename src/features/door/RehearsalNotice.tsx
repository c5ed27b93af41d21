import type { ReactNode } from 'react'
import type { TurnoutEvent } from '@/domain/event.ts'
import { doorOpens } from '@/domain/fairness.ts'
import { plural } from '@/domain/plural.ts'
import { formatMoment } from '@/domain/time-format.ts'
import { Notice } from '@/ui/Notice.tsx'
import type { Desk } from './use-desk.ts'

/** Says that the door is a rehearsal, and afterwards that those let in during it are not in. */
export function RehearsalNotice({ event, desk }: { event: TurnoutEvent; desk: Desk }): ReactNode {
  if (desk.rehearsal) {
    return (
      <Notice tone="accent" title="This is a rehearsal">
        Try the scanner: nothing is saved or sent. Real check-in starts by itself on{' '}
        {formatMoment(doorOpens(event), event.timeZone)}. If guests are arriving now, check them in
        on the Manage page.
      </Notice>
    )
  }
  if (desk.rehearsed.length === 0) return null
  return (
    <Notice tone="warn" title="Check-ins are real from now on">
      {plural(desk.rehearsed.length, 'guest')} scanned earlier{' '}
      {desk.rehearsed.length === 1 ? 'is' : 'are'} not checked in. Scan them again if they are here.
    </Notice>
  )
}
