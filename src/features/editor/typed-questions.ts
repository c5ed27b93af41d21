// Questions as a host types them. A draft holds only strings, so they are kept as JSON.
import { tooLong } from '@/domain/byte-limit.ts'
import {
  CHOICE_BYTES,
  formatQuestions,
  LABEL_BYTES,
  MAX_CHOICES,
  parseQuestions,
  QUESTIONS_BYTES,
  type Question,
} from '@/domain/questions.ts'

export interface TypedQuestion extends Omit<Question, 'choices'> {
  /** One on each line. */
  choices: string
}

export interface QuestionsReading {
  typed: TypedQuestion[]
  errors: { label?: string; choices?: string }[]
  /** A form's `questions`. Undefined while any is wrong. */
  questions: string | undefined
}

/** What a draft holds for a form's questions. */
export function typedQuestions(questions: string | undefined): string {
  return JSON.stringify(
    parseQuestions(questions).map((one) => ({ ...one, choices: one.choices.join('\n') })),
  )
}

function restore(draft: string): TypedQuestion[] {
  try {
    const typed: TypedQuestion[] = JSON.parse(draft)
    return typed.filter(
      ({ label, choices }) => typeof label === 'string' && typeof choices === 'string',
    )
  } catch {
    return []
  }
}

function tidy({ id, kind, label, required, choices }: TypedQuestion): Question {
  const lines = kind === 'choice' ? choices.split('\n').map((line) => line.trim()) : []
  return { id, kind, label: label.trim(), required, choices: [...new Set(lines.filter(Boolean))] }
}

function choicesProblem({ kind, choices }: Question): string | undefined {
  if (kind !== 'choice') return undefined
  if (choices.length < 2) return 'Give at least two different choices, one on each line.'
  if (choices.length > MAX_CHOICES) return `There is room for ${MAX_CHOICES} choices.`
  return choices.map((choice) => tooLong(choice, CHOICE_BYTES)).find(Boolean)
}

export function readQuestions(draft: string): QuestionsReading {
  const typed = restore(draft)
  const tidied = typed.map(tidy)
  const questions = formatQuestions(tidied)
  const overall =
    tooLong(questions, QUESTIONS_BYTES) &&
    'Together the questions and their choices are too long. Shorten or remove some.'
  const errors = tidied.map((question, index) => ({
    label: question.label
      ? (tooLong(question.label, LABEL_BYTES) ??
        (index === tidied.length - 1 ? overall : undefined))
      : 'Write the question, or remove it.',
    choices: choicesProblem(question),
  }))
  return {
    typed,
    errors,
    questions: errors.some(({ label, choices }) => label || choices) ? undefined : questions,
  }
}
