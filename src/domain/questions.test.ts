import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import {
  formatQuestions,
  MAX_CHOICES,
  MAX_QUESTIONS,
  newQuestionId,
  parseAnswers,
  parseQuestions,
  readAnswers,
  TICKED,
  tally,
} from './questions.ts'

const text = { id: 'qdiet', kind: 'text', label: 'Allergies?', required: false, choices: [] }
const choice = { id: 'qseat', kind: 'choice', label: 'Seat', required: true, choices: ['A', 'B'] }
const checkbox = { id: 'qhelp', kind: 'checkbox', label: 'I can help', required: true, choices: [] }
const all = [text, choice, checkbox]
const logged = (...questions) => parseQuestions(JSON.stringify({ version: 1, questions }))

describe('questions in a form', () => {
  test('version 1 is written and read as it always was', () => {
    const stored =
      '{"version":1,"questions":[' +
      '{"id":"qdiet","kind":"text","label":"Allergies?","required":false,"choices":[]},' +
      '{"id":"qseat","kind":"choice","label":"Seat","required":true,"choices":["A","B"]},' +
      '{"id":"qhelp","kind":"checkbox","label":"I can help","required":true,"choices":[]}]}'
    expect(formatQuestions(all)).toBe(stored)
    expect(parseQuestions(stored)).toEqual(all)
    expect([formatQuestions([]), TICKED]).toEqual(['', 'Yes'])
  })

  test.each([
    undefined,
    '',
    'null',
    '[]',
    '{"version":1,"questions":[',
    '{"version":1,"questions":{}}',
    JSON.stringify({ version: 2, questions: all }),
  ])('there are none in %s', (json) => {
    expect(parseQuestions(json)).toEqual([])
  })

  test.each([
    null,
    'Allergies?',
    { ...text, id: '__proto__' },
    { ...text, id: 'constructor' },
    { ...text, kind: 'date' },
    { ...text, label: ' ' },
    { ...text, label: { text: 'Allergies?' } },
    { ...choice, choices: [' ', 1] },
    { ...choice, choices: 'AB' },
  ])('%j is left out, and the rest stay', (faulty) => {
    expect(logged(faulty, checkbox)).toEqual([checkbox])
  })

  test('repeats and stray values are dropped', () => {
    const untidy = { ...choice, choices: ['A', 'A', '', null, 'B'], colour: 'red' }
    const stray = { ...text, required: 'yes', choices: ['A'] }
    expect(logged(untidy, untidy, stray)).toEqual([choice, text])
  })

  test('the numbers of questions and choices are capped', () => {
    const names = Array.from({ length: 30 }, (_, index) => `q${index}`)
    const read = logged(...names.map((id) => ({ ...choice, id, choices: names })))
    expect(read.map(({ id }) => id)).toEqual(names.slice(0, MAX_QUESTIONS))
    expect(read[0].choices).toEqual(names.slice(0, MAX_CHOICES))
  })

  test('a new id is one that is read back', () => {
    expect(logged({ ...text, id: newQuestionId() })).toHaveLength(1)
  })
})

describe('typed answers', () => {
  test('are trimmed, and kept only for the questions asked', () => {
    const typed = { qdiet: ' None\n', qseat: 'B', qhelp: TICKED, qgone: 'Old' }
    const answers = { qdiet: 'None', qseat: 'B', qhelp: TICKED }
    expect(readAnswers(all, typed)).toEqual({ answers, errors: {} })
  })

  test('are missed only where required, and a removed choice is no answer', () => {
    expect(readAnswers(all, { qdiet: ' ', qseat: 'C', qhelp: 'No' })).toEqual({
      answers: {},
      errors: { qseat: 'Choose one.', qhelp: 'Tick this to go on.' },
    })
    expect(readAnswers([{ ...text, required: true }], { qdiet: ' ' }).errors).toEqual({
      qdiet: 'The host needs an answer.',
    })
  })

  test.each([
    ['a', 700],
    ['🥜', 175],
    ['"', 350],
  ])('have room for %s %i times', (character, most) => {
    const read = (count) => readAnswers([text], { qdiet: character.repeat(count) })
    expect(read(most).errors).toEqual({})
    expect(read(most + 1)).toEqual({
      answers: {},
      errors: { qdiet: expect.stringContaining('Too long') },
    })
  })

  test('reach the hosts unchanged once accepted', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary', maxLength: 300, size: 'max' }), (qdiet) => {
        const { answers } = readAnswers([text], { qdiet })
        expect(parseAnswers(JSON.stringify(answers))).toEqual(answers)
      }),
    )
  })
})

describe("answers in a guest's note", () => {
  test.each(['', 'null', '"Yes"', '{"qdiet":'])('%j is not answers', (json) => {
    expect(parseAnswers(json)).toBeUndefined()
  })

  test('only text of a fitting size under a question id is kept', () => {
    const json = `{"__proto__":"x","toString":"x","qa":1,"qb":["x"],"qc":"${'x'.repeat(701)}","qd":"x"}`
    expect(Object.entries(parseAnswers(json))).toEqual([['qd', 'x']])
  })

  test('totals list every choice in order, then those since removed', () => {
    const notes = [{ qseat: 'C' }, { qseat: 'B', qhelp: TICKED }, {}, { qseat: 'B' }]
    expect([...tally(choice, notes)]).toEqual([
      ['A', 0],
      ['B', 2],
      ['C', 1],
    ])
    expect([...tally(checkbox, notes)]).toEqual([[TICKED, 1]])
  })
})
