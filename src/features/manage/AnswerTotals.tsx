import { type ReactNode, use } from 'react'
import { useWholeRoster } from '@/data/guests/use-roster.ts'
import { GuestNotesContext } from '@/data/notes/use-guest-notes.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { plural } from '@/domain/plural.ts'
import { parseQuestions, tally } from '@/domain/questions.ts'
import { Meter } from '@/ui/Meter.tsx'
import { Panel } from '@/ui/Panel.tsx'

/** Guests can seal any text as their choice, so only so many kinds are listed. */
const MOST_ROWS = 30

export function AnswerTotals({ event }: { event: TurnoutEvent }): ReactNode {
  const { answers } = use(GuestNotesContext)
  const questions = parseQuestions(event.form?.questions).filter(({ kind }) => kind !== 'text')
  const roster = useWholeRoster(event, { skip: !answers || questions.length === 0 }).data
  const seated = roster?.filter(({ status }) => status !== 'waiting')
  if (!answers || !seated?.length) return null
  const given = seated.map(({ account }) => answers.get(account) ?? {})
  return (
    <Panel title="Answers" lead={`Of the ${plural(seated.length, 'guest')} with a seat.`}>
      <div className="grid grid-cols-1 gap-5 text-sm">
        {questions.map((question) => (
          <div key={question.id}>
            <h3 className="mb-2 font-medium">
              <bdi>{question.label}</bdi>
            </h3>
            <ul aria-label={question.label} className="grid grid-cols-1 gap-2">
              {[...tally(question, given)].slice(0, MOST_ROWS).map(([choice, count]) => (
                <li key={choice} className="grid grid-cols-1 gap-1">
                  <span className="flex justify-between gap-3">
                    <bdi className="truncate text-muted">{choice}</bdi>{' '}
                    <span className="shrink-0 tabular-nums">{count.toLocaleString('en-US')}</span>
                  </span>
                  <Meter label={choice} value={count} max={seated.length} />
                </li>
              ))}
            </ul>
          </div>
        ))}
      </div>
    </Panel>
  )
}
