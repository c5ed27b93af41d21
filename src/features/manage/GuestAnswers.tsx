import { type ReactNode, use } from 'react'
import { GuestNotesContext } from '@/data/notes/use-guest-notes.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { parseQuestions, type Question } from '@/domain/questions.ts'

interface GuestAnswersProps {
  event: TurnoutEvent
  guest: Hex
}

/** Each question with this guest's answer. Empty unless the answers are open. */
function useAnswered({ event, guest }: GuestAnswersProps): (Question & { answer?: string })[] {
  const { answers } = use(GuestNotesContext)
  if (!answers) return []
  return parseQuestions(event.form?.questions).map((question) => ({
    ...question,
    answer: answers.get(guest)?.[question.id],
  }))
}

export function GuestAnswers(props: GuestAnswersProps): ReactNode {
  return (
    <dl className="grid grid-cols-1 gap-1 text-sm empty:hidden">
      {useAnswered(props).map(({ id, kind, label, answer }) => (
        <div key={id} className="flex flex-wrap gap-x-2 *:min-w-0">
          <dt className="text-muted">
            <bdi>{label}</bdi>
          </dt>
          <dd className={answer ? undefined : 'text-muted italic'}>
            <bdi>{answer ?? (kind === 'checkbox' ? 'Not ticked' : 'No answer')}</bdi>
          </dd>
        </div>
      ))}
    </dl>
  )
}

/** The answers on one line. A ticked box is told by its label. */
export function AnswersLine(props: GuestAnswersProps): ReactNode {
  const given = useAnswered(props).flatMap(({ kind, label, answer }) =>
    answer && kind === 'checkbox' ? `✓ ${label}` : (answer ?? []),
  )
  return (
    <p className="truncate text-xs empty:hidden">
      {given.length > 0 && <bdi>{given.join(' · ')}</bdi>}
    </p>
  )
}
