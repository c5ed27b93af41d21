import { tooLong } from './byte-limit.ts'

export const MAX_QUESTIONS = 10
export const MAX_CHOICES = 20
export const LABEL_BYTES = 300
export const CHOICE_BYTES = 100
/** The contract's limit for all questions together. */
export const QUESTIONS_BYTES = 8192
/** Ten of these fit the contract's limit for a note. */
const ANSWER_BYTES = 700

export const QUESTION_KINDS = ['text', 'choice', 'checkbox'] as const

export interface Question {
  /** Answers go by it, so they follow a question that is reworded or moved. */
  id: string
  kind: (typeof QUESTION_KINDS)[number]
  label: string
  required: boolean
  /** Empty unless it is a choice. */
  choices: string[]
}

/** By question id. An unanswered question is left out, and a ticked box is `TICKED`. */
export type Answers = Partial<Record<string, string>>

export const TICKED = 'Yes'

/** No id of this form is a property that every object has. */
const isId = (id: unknown): id is string => typeof id === 'string' && /^q[a-z\d]{1,12}$/.test(id)

export function newQuestionId(): string {
  return `q${Math.random().toString(36).slice(2, 8).padEnd(6, '0')}`
}

function parseObject(json: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(json)
    return value && typeof value === 'object' ? (value as Record<string, unknown>) : undefined
  } catch {
    return undefined
  }
}

function toQuestion(value: unknown): Question[] {
  const { id, kind: written, label, required, choices: listed } = Object(value)
  const kind = QUESTION_KINDS.find((known) => known === written)
  if (!isId(id) || !kind || typeof label !== 'string' || !label.trim()) return []
  const texts = kind === 'choice' && Array.isArray(listed) ? listed : []
  const choices = [
    ...new Set<string>(texts.filter((text) => typeof text === 'string' && text.trim())),
  ]
  if (kind === 'choice' && choices.length === 0) return []
  return [{ id, kind, label, required: required === true, choices: choices.slice(0, MAX_CHOICES) }]
}

/** A form's `questions`, version 1. */
export function formatQuestions(questions: Question[]): string {
  return questions.length === 0 ? '' : JSON.stringify({ version: 1, questions })
}

/** Any host can log any text, so whatever is not a question is left out. */
export function parseQuestions(json = ''): Question[] {
  const { version, questions } = parseObject(json) ?? {}
  if (version !== 1 || !Array.isArray(questions)) return []
  const byId = new Map(questions.flatMap(toQuestion).map((question) => [question.id, question]))
  return [...byId.values()].slice(0, MAX_QUESTIONS)
}

export function parseAnswers(json: string): Answers | undefined {
  const written = parseObject(json)
  if (!written) return undefined
  const entries = Object.entries(written).filter(
    ([id, answer]) => isId(id) && typeof answer === 'string' && !tooLong(answer, ANSWER_BYTES),
  )
  return Object.fromEntries(entries) as Answers
}

const MISSING = {
  text: 'The host needs an answer.',
  choice: 'Choose one.',
  checkbox: 'Tick this to go on.',
}

function answerTo({ kind, choices }: Question, typed = ''): string {
  if (kind === 'text') return typed.trim()
  return (kind === 'choice' ? choices : [TICKED]).includes(typed) ? typed : ''
}

/** Tidies typed answers into what is sealed, and says by question what is wrong with them. */
export function readAnswers(
  questions: Question[],
  typed: Answers,
): { answers: Answers; errors: Answers } {
  const answers: Answers = {}
  const errors: Answers = {}
  for (const question of questions) {
    const answer = answerTo(question, typed[question.id])
    // As JSON, since that is what must fit.
    const error = answer
      ? tooLong(JSON.stringify(answer).slice(1, -1), ANSWER_BYTES)
      : question.required && MISSING[question.kind]
    if (error) errors[question.id] = error
    else if (answer) answers[question.id] = answer
  }
  return { answers, errors }
}

/** How many gave each answer to a choice or a checkbox, choices since removed included. */
export function tally({ id, kind, choices }: Question, all: Answers[]): Map<string, number> {
  const counts = new Map((kind === 'choice' ? choices : [TICKED]).map((choice) => [choice, 0]))
  for (const { [id]: answer } of all) if (answer) counts.set(answer, (counts.get(answer) ?? 0) + 1)
  return counts
}
