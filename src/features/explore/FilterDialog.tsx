import { type ReactNode, useState } from 'react'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Field } from '@/ui/Field.tsx'
import { SelectField } from '@/ui/SelectField.tsx'
import { BadInput, orBadInput } from './bad-input.ts'
import { type Filters, type Operator, operandOf, operatorsFor, typedFilter } from './filters.ts'
import type { Column, Entity, Schema } from './schema.ts'

interface FilterDialogProps {
  schema: Schema
  entity: Entity
  onAdd: (filter: Filters) => void
  onClose: () => void
}

export function FilterDialog({ schema, entity, onAdd, onClose }: FilterDialogProps): ReactNode {
  const [draft, setDraft] = useState({ field: '', condition: '', text: '', error: '' })
  const edit = (change: Partial<typeof draft>): void => setDraft({ ...draft, error: '', ...change })

  const columns = entity.columns.filter((column) => operatorsFor(entity, column).length > 0)
  const column = columns.find(({ name }) => name === draft.field) ?? (columns[0] as Column)
  const operators = operatorsFor(entity, column)
  const operator =
    operators.find(({ label }) => label === draft.condition) ?? (operators[0] as Operator)
  const takesMany = entity.filters.get(column.name + operator.suffix)?.isList
  const { type, choices: values } = operandOf(schema, column)
  const choices = takesMany ? undefined : type === 'Boolean' ? ['true', 'false'] : values
  const text = !choices || choices.includes(draft.text) ? draft.text : (choices[0] ?? '')

  function add(): void {
    const filter = orBadInput(() => typedFilter(schema, entity, column, operator, text))
    if (filter instanceof BadInput) edit({ error: filter.message })
    else onAdd(filter)
  }

  return (
    <Dialog title={`Filter ${entity.name}`} onClose={onClose}>
      <form
        className="grid gap-4"
        onSubmit={(form) => {
          form.preventDefault()
          add()
        }}
      >
        <SelectField
          label="Field"
          options={columns.map(({ name }) => name)}
          value={column.name}
          onChange={(field) => edit({ field })}
        />
        <SelectField
          label="Condition"
          options={operators.map(({ label }) => label)}
          value={operator.label}
          onChange={(condition) => edit({ condition })}
        />
        {!operator.isNull && choices && (
          <SelectField
            label="Value"
            options={choices}
            value={text}
            onChange={(text) => edit({ text })}
          />
        )}
        {!operator.isNull && !choices && (
          <Field
            label="Value"
            hint={takesMany ? `${type} values, with commas between them` : type}
            error={draft.error && <span role="alert">{draft.error}</span>}
          >
            {(control) => (
              <input
                {...control}
                autoComplete="off"
                autoCapitalize="off"
                spellCheck={false}
                value={text}
                onChange={({ target }) => edit({ text: target.value })}
              />
            )}
          </Field>
        )}
        <Button type="submit" variant="primary">
          Apply filter
        </Button>
      </form>
    </Dialog>
  )
}
