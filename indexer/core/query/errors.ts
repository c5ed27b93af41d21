// Clients tell Graph Node's errors apart by their wording, so ours is the same, typos included.

export interface Location {
  readonly line: number
  readonly column: number
}

/** Where Graph Node places an error that is about the schema it generated. */
export const NOWHERE: Location = { line: 0, column: 0 }

/** One entry of an answer's `errors`. */
export class QueryError extends Error {
  override name = 'QueryError'
  readonly location: Location | undefined

  constructor(message: string, location?: Location) {
    super(message)
    this.location = location
  }

  toJSON(): object {
    return { locations: this.location && [this.location], message: this.message }
  }
}

/** Ends the whole query at once, where another error lets the other fields report theirs. */
export class LimitError extends QueryError {}

/** The query errors in what was thrown. Anything else is a fault of ours and is thrown on. */
export function queryErrorsOf(thrown: unknown): QueryError[] {
  if (thrown instanceof AggregateError) return thrown.errors.flatMap(queryErrorsOf)
  if (thrown instanceof QueryError) return [thrown]
  throw thrown
}

/** Tries every item, then throws the errors of all those that failed. */
export function mapAll<T, R>(items: Iterable<T>, work: (item: T) => R): R[] {
  const results: R[] = []
  const errors: QueryError[] = []
  for (const item of items) {
    try {
      results.push(work(item))
    } catch (error) {
      if (error instanceof LimitError) throw error
      errors.push(...queryErrorsOf(error))
    }
  }
  if (errors.length > 0) throw new AggregateError(errors)
  return results
}

export function decodeError(subject: string, reason: string): QueryError {
  return new QueryError(`Failed to decode \`${subject}\` value: \`${reason}\``)
}

export function storeError(reason: string): QueryError {
  return new QueryError(`Store error: ${reason}`)
}

export function noColumn(type: string, field: string): QueryError {
  return storeError(`table '${type}' does not have a field '${field}'`)
}

/** Graph Node adds its own SQL to these. */
export function fetchError(reason: string): QueryError {
  return new QueryError(`Failed to get entities from store: ${reason}`)
}

export function notFetched(type: string, field: string): QueryError {
  return fetchError(
    `internal error resolving ${type}.${field}: expected prefetched result, but found nothing`,
  )
}

export function noAttribute(type: string, field: string): QueryError {
  return new QueryError(`Entity \`${type}\` has no attribute \`${field}\``)
}
