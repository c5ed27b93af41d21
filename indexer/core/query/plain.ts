import { Kind } from 'graphql'
import { baseTypeName } from '../schema/ast.ts'
import type { Budget } from './budget.ts'
import { commaSeparated, type Gaps, listText, memberText } from './json-text.ts'
import { fieldsOf, type SelectedField } from './request/selection.ts'

/** Data that is not in the store: `_meta` and introspection. A function defers a cycle. */
export type Plain =
  string | number | boolean | null | undefined | readonly Plain[] | PlainObject | (() => Plain)

export interface PlainObject {
  readonly [field: string]: Plain
}

/** The JSON text of what the field selects from the value. */
export function plainText(
  selected: SelectedField,
  value: Plain,
  context: { budget: Budget; gaps: Gaps },
): string {
  if (typeof value === 'function') return plainText(selected, value(), context)
  if (value === undefined && selected.type.kind === Kind.NON_NULL_TYPE) {
    return context.gaps.markNull(selected)
  }
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null)
  if (Array.isArray(value)) return listText(value.map((item) => plainText(selected, item, context)))
  context.budget.spend(1, 0)
  const type = baseTypeName(selected.type)
  const members = fieldsOf(selected.selection, type).map((field) => {
    const inner = field.name === '__typename' ? type : (value as PlainObject)[field.name]
    return memberText(field, plainText(field, inner, context))
  })
  return `{${commaSeparated(members)}}`
}
