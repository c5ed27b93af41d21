import { Link } from '@tanstack/react-router'
import { CalendarPlus, SearchX } from 'lucide-react'
import type { ReactNode } from 'react'
import { useMoment } from '@/data/moment.ts'
import { site } from '@/domain/site.ts'
import { Button, buttonClass } from '@/ui/Button.tsx'
import { EmptyState } from '@/ui/EmptyState.tsx'
import type { DiscoverParams } from './params.ts'

const searchHints = {
  upcoming: 'Try fewer words, or other ones. Cancelled events are found with the past ones.',
  past: 'Try fewer words, or other ones.',
}

interface NoEventsProps {
  params: DiscoverParams
  onChange: (change: DiscoverParams) => void
}

export default function NoEvents({ params, onChange }: NoEventsProps): ReactNode {
  const { isPast } = useMoment()
  const when = params.when ?? 'upcoming'
  if (params.q || params.seats) {
    return (
      <EmptyState
        icon={SearchX}
        title={`No ${when} events match`}
        action={
          <>
            <Button variant="primary" onClick={() => onChange({ q: undefined, seats: undefined })}>
              Clear filters
            </Button>
            {params.q && (
              <Button
                onClick={() =>
                  onChange({ when: params.when ? undefined : 'past', seats: undefined })
                }
              >
                Search {params.when ? 'upcoming' : 'past'} events
              </Button>
            )}
          </>
        }
      >
        {params.q ? searchHints[when] : 'Full events may still have a waitlist.'}
      </EmptyState>
    )
  }
  if (isPast) return <EmptyState icon={CalendarPlus} title={`There were no ${when} events then`} />
  if (site().site?.hosts?.length)
    return <EmptyState icon={CalendarPlus} title={`No ${when} events right now`} />
  return (
    <EmptyState
      icon={CalendarPlus}
      title={`No ${when} events yet`}
      action={
        <Link to="/new" className={buttonClass({ variant: 'primary' })}>
          Host an event
        </Link>
      }
    >
      Set a date and a small deposit, share the link, and see who really comes.
    </EmptyState>
  )
}
