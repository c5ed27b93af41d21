import { Plus, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { MAX_QUESTIONS, newQuestionId, type Question } from '@/domain/questions.ts'
import { Button } from '@/ui/Button.tsx'
import { CheckboxField } from '@/ui/CheckboxField.tsx'
import { SelectField } from '@/ui/SelectField.tsx'
import { TextField } from '@/ui/TextField.tsx'
import type { QuestionsReading, TypedQuestion } from './typed-questions.ts'

const KINDS = [
  { value: 'text', label: 'Text' },
  { value: 'choice', label: 'One choice' },
  { value: 'checkbox', label: 'Checkbox' },
]

interface QuestionFieldsProps {
  reading: QuestionsReading
  onChange: (change: { questions: string }) => void
}

export function QuestionFields({
  reading: { typed, errors },
  onChange,
}: QuestionFieldsProps): ReactNode {
  const save = (questions: TypedQuestion[]): void =>
    onChange({ questions: JSON.stringify(questions) })
  const add = (): void =>
    save([...typed, { id: newQuestionId(), kind: 'text', label: '', required: false, choices: '' }])
  return (
    <>
      {typed.map((question, index) => {
        const change = (change: Partial<TypedQuestion>): void =>
          save(typed.with(index, { ...question, ...change }))
        const name = `Question ${index + 1}`
        return (
          <fieldset
            key={question.id}
            aria-label={`Settings of question ${index + 1}`}
            className="grid min-w-0 grid-cols-1 gap-3 rounded-xl border border-line p-3"
          >
            <div className="grid grid-cols-1 gap-3 sm:grid-cols-[minmax(0,1fr)_min(11rem,45%)]">
              <TextField
                label={name}
                placeholder="Any allergies?"
                value={question.label}
                error={errors[index]?.label}
                onChange={(label) => change({ label })}
              />
              <SelectField
                label="Answer"
                value={question.kind}
                options={KINDS}
                onChange={(kind) => change({ kind: kind as Question['kind'] })}
              />
            </div>
            {question.kind === 'choice' && (
              <TextField
                label="Choices"
                rows={3}
                hint="One on each line."
                value={question.choices}
                error={errors[index]?.choices}
                onChange={(choices) => change({ choices })}
              />
            )}
            <div className="flex flex-wrap items-center justify-between gap-2">
              <CheckboxField
                label="Required"
                checked={question.required}
                onChange={(required) => change({ required })}
              />
              <Button
                variant="ghost"
                size="sm"
                aria-label={`Remove question ${index + 1}`}
                onClick={() => save(typed.toSpliced(index, 1))}
              >
                <Trash2 /> Remove
              </Button>
            </div>
          </fieldset>
        )
      })}
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
        {typed.length < MAX_QUESTIONS && (
          <Button size="sm" onClick={add}>
            <Plus /> Add a question
          </Button>
        )}
        <p className="min-w-0 flex-1 basis-56 text-muted text-sm">
          Guests are asked their name, and up to {MAX_QUESTIONS} questions of yours. The questions
          are public; only hosts can read the answers.
        </p>
      </div>
    </>
  )
}
