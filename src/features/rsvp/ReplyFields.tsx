import { Lock } from 'lucide-react'
import { type ReactNode, use } from 'react'
import { type Question, TICKED } from '@/domain/questions.ts'
import { CheckboxField } from '@/ui/CheckboxField.tsx'
import { Submitted } from '@/ui/Form.tsx'
import { SelectField } from '@/ui/SelectField.tsx'
import { TextField } from '@/ui/TextField.tsx'
import type { ReplyInput } from './use-reply.ts'

interface AnswerFieldProps {
  question: Question
  value: string
  error: string | undefined
  onChange: (value: string) => void
}

function AnswerField({ question, value, error, onChange }: AnswerFieldProps): ReactNode {
  const { kind, choices, required } = question
  const label = required || kind === 'checkbox' ? question.label : `${question.label} (optional)`
  const shown = { label, error: use(Submitted) && error }
  if (kind === 'text')
    return <TextField label={label} value={value} error={error} onChange={onChange} />
  if (kind === 'choice') {
    const options = [{ value: '', label: 'Choose…' }, ...choices]
    return <SelectField {...shown} value={value} options={options} onChange={onChange} />
  }
  return (
    <CheckboxField
      {...shown}
      hint={required && 'Required'}
      checked={value === TICKED}
      onChange={(checked) => onChange(checked ? TICKED : '')}
    />
  )
}

export function ReplyFields({ reply }: { reply: ReplyInput }): ReactNode {
  const { questions, typed, change } = reply
  return (
    <div className="grid grid-cols-1 gap-3">
      <TextField
        label="Your name"
        autoComplete="name"
        value={typed.name}
        error={reply.nameError}
        onChange={(name) => change({ name })}
      />
      <CheckboxField
        label="Show it on the public guest list"
        hint={typed.isPublic && 'Anyone can then link it to your account, for good.'}
        checked={typed.isPublic}
        onChange={(isPublic) => change({ isPublic })}
      />
      {questions.map((question) => (
        <AnswerField
          key={question.id}
          question={question}
          value={typed.answers[question.id] ?? ''}
          error={reply.answerErrors[question.id]}
          onChange={(answer) => change({ answers: { ...typed.answers, [question.id]: answer } })}
        />
      ))}
      <p className="flex gap-2 text-muted text-xs">
        <Lock className="mt-px size-3.5 shrink-0" />
        {questions.length > 0
          ? 'Your name is encrypted for the hosts and their door, and your answers for the hosts alone. They are stored for good and cannot be taken back.'
          : 'Your name is encrypted for the hosts and their door. It is stored for good and cannot be taken back.'}
      </p>
    </div>
  )
}
