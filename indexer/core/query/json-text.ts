// Answers are put together as text. Joining with `+` copies nothing, so an entity that appears a
// thousand times costs no more than one, and an answer's length is known before it is built.
import { checkLength } from './budget.ts'
import { QueryError } from './errors.ts'
import type { SelectedField } from './request/selection.ts'

const MAX_REPORTED = 10_000

export function listText(items: readonly string[]): string {
  return `[${commaSeparated(items)}]`
}

export function commaSeparated(items: readonly string[]): string {
  let text = ''
  for (const item of items) {
    checkLength(text.length + item.length)
    text = text === '' ? item : `${text},${item}`
  }
  return text
}

/** A GraphQL name needs no escaping. */
export function memberText(field: SelectedField, value: string): string {
  return `"${field.key}":${value}`
}

/**
 * Values that cannot be given. Each leaves a mark in the text, made of a character that JSON
 * always escapes, so that it is reported once for each place where it would have appeared.
 */
export class Gaps {
  readonly #errors: QueryError[] = []
  readonly #marks = new Map<string, string>()

  mark({ location }: SelectedField, message: string): string {
    const key = `${location.line}:${location.column} ${message}`
    return this.#marks.get(key) ?? this.markError(new QueryError(message, location), key)
  }

  markError(error: QueryError, key: string = error.message): string {
    const mark = this.#marks.get(key) ?? `\0${this.#errors.push(error) - 1}\0`
    this.#marks.set(key, mark)
    return mark
  }

  markNull(field: SelectedField): string {
    return this.mark(field, `Null value resolved for non-null field \`${field.name}\``)
  }

  /** Throws the errors of the marks in the text, if there are any. */
  check(text: string): void {
    if (this.#errors.length === 0) return
    const marks = text.split('\0', 2 * MAX_REPORTED).filter((_, at) => at % 2 === 1)
    if (marks.length > 0) throw new AggregateError(marks.map((mark) => this.#errors[Number(mark)]))
  }
}
