import { useMemo, useState } from 'react'
import { saveReplyDraft, startingReply } from '@/data/notes/own-replies.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { nameProblem, tidyName } from '@/domain/person-name.ts'
import { type Answers, parseQuestions, type Question, readAnswers } from '@/domain/questions.ts'
import type { Reply } from '@/domain/sealed/note.ts'

export interface ReplyInput {
  questions: Question[]
  typed: Reply
  change: (change: Partial<Reply>) => void
  nameError: string | undefined
  answerErrors: Answers
  /** What would be sealed. Undefined while anything is wrong. */
  ready: Reply | undefined
}

/** A guest's name and answers as they are typed, kept on the device until they are sent. */
export function useReply(event: TurnoutEvent, account: Hex | undefined): ReplyInput {
  const [edited, setEdited] = useState<Reply>()
  const starting = useMemo(() => startingReply(event.id, account), [event.id, account])
  const typed = edited ?? starting
  const questions = parseQuestions(event.form?.questions)
  const name = event.form ? tidyName(typed.name) : ''
  const lacksName = event.access === 'APPROVAL' && event.form && !name
  const nameError = lacksName ? 'The host needs a name to know who is asking.' : nameProblem(name)
  const { answers, errors } = readAnswers(questions, typed.answers)
  const isReady = !nameError && Object.keys(errors).length === 0
  return {
    questions,
    typed,
    change: (change) => {
      setEdited({ ...typed, ...change })
      saveReplyDraft(event.id, { ...typed, ...change })
    },
    nameError,
    answerErrors: errors,
    ready: isReady ? { name, isPublic: typed.isPublic, answers } : undefined,
  }
}
