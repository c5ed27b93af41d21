import { expect, test } from 'vitest'
import { parseQuestions } from '@/domain/questions.ts'
import { readQuestions, typedQuestions } from './typed-questions.ts'

const meal = {
  id: 'qmeal',
  kind: 'choice',
  label: ' Meal ',
  required: true,
  choices: 'Soup\r\n\n Salad \nSoup',
}
const read = (...typed) => readQuestions(JSON.stringify(typed))

test('typed questions are tidied, and come back the same from the form', () => {
  const { questions } = read(meal)
  expect(parseQuestions(questions)).toEqual([
    { ...meal, label: 'Meal', choices: ['Soup', 'Salad'] },
  ])
  expect(readQuestions(typedQuestions(questions)).questions).toBe(questions)
})

test.each([
  [{ label: ' ' }, 'label', 'Write the question'],
  [{ label: 'é'.repeat(151) }, 'label', 'takes 302 bytes'],
  [{ choices: 'Soup\nSoup' }, 'choices', 'at least two'],
  [{ choices: Array.from({ length: 21 }, (_, n) => n).join('\n') }, 'choices', 'room for 20'],
])('a wrong question (%#) is refused with its cause', (change, field, cause) => {
  const { questions, errors } = read({ ...meal, ...change })
  expect(questions).toBeUndefined()
  expect(errors[0][field]).toContain(cause)
})

test('questions that only together pass the contract’s limit are refused', () => {
  const choices = Array.from({ length: 20 }, (_, n) => `${n}`.padEnd(100, 'x')).join('\n')
  const { errors } = read(...['qa', 'qb', 'qc', 'qd'].map((id) => ({ ...meal, id, choices })))
  expect(errors.at(-1).label).toContain('Together')
})

test.each(['', '{', 'null', '[null]', '[1]'])('a damaged draft %j has no questions', (draft) => {
  expect(readQuestions(draft).questions).toBe('')
})
