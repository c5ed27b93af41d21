import { type ReactNode, useId } from 'react'

interface ChoiceCardsProps<Value extends string> {
  label: string
  options: readonly { value: Value; title: string; text: string }[]
  value: Value
  onChange: (value: Value) => void
}

/** A choice of a few that each need a word of explanation. */
export function ChoiceCards<Value extends string>(props: ChoiceCardsProps<Value>): ReactNode {
  const name = useId()
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 font-medium text-sm">{props.label}</legend>
      <div className="grid grid-cols-[repeat(auto-fit,minmax(min(100%,9.5rem),1fr))] gap-2">
        {props.options.map(({ value, title, text }) => (
          <label
            key={value}
            className="flex cursor-pointer gap-3 rounded-xl border border-line-strong/60 p-3 has-checked:border-accent has-checked:bg-accent-soft"
          >
            <input
              type="radio"
              name={name}
              className="mt-1 size-4 shrink-0"
              checked={props.value === value}
              onChange={() => props.onChange(value)}
            />
            <span>
              <span className="block font-medium text-[0.9375rem]">{title}</span>
              <span className="block text-muted text-sm">{text}</span>
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  )
}
