import { baseTypeName } from '../schema/ast.ts'
import type { Budget } from './budget.ts'
import { commaSeparated, listText, memberText } from './json-text.ts'
import { fieldsOf, type SelectedField } from './request/selection.ts'

/** Data that is not in the store: `_meta` and introspection. A function defers a cycle. */
export type Plain =
  string | number | boolean | null | undefined | readonly Plain[] | PlainObject | (() => Plain)

export interface PlainObject {
  readonly [field: string]: Plain
}

/** The JSON text of what the field selects from the value. */
export function plainText(selected: SelectedField, value: Plain, budget: Budget): string {
  if (typeof value === 'function') return plainText(selected, value(), budget)
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null)
  if (Array.isArray(value)) return listText(value.map((item) => plainText(selected, item, budget)))
  budget.spend(1, 0)
  const type = baseTypeName(selected.type)
  const members = fieldsOf(selected.selection, type).map((field) => {
    const inner = field.name === '__typename' ? type : (value as PlainObject)[field.name]
    return memberText(field, plainText(field, inner, budget))
  })
  return `{${commaSeparated(members)}}`
}
