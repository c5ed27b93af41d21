import { CalendarPlus } from 'lucide-react'
import type { ReactNode } from 'react'
import { currentTime } from '@/chain/clock.ts'
import { calendarFile } from '@/domain/calendar-file.ts'
import { type TurnoutEvent, titleOf } from '@/domain/event.ts'
import { Button } from '@/ui/Button.tsx'
import { saveFile } from '@/ui/save-file.ts'

export function CalendarButton({ event, url }: { event: TurnoutEvent; url: string }): ReactNode {
  function save(): void {
    const file = calendarFile(event, url, currentTime())
    void saveFile(titleOf(event), 'ics', new Blob([file], { type: 'text/calendar;charset=utf-8' }))
  }
  return (
    <Button size="sm" onClick={save}>
      <CalendarPlus /> Add to calendar
    </Button>
  )
}
