import type { Api } from './api.ts'
import { type Context, rootEntitiesText } from './entities.ts'
import { LimitError, mapAll, notFetched, QueryError, queryErrorsOf } from './errors.ts'
import { describeSchema, describeType } from './introspection.ts'
import { commaSeparated, memberText } from './json-text.ts'
import { type Plain, plainText } from './plain.ts'
import type { FieldGroup, ViewedBlock } from './request/block.ts'
import { fieldsOf, type SelectedField } from './request/selection.ts'

export interface RootContext extends Context {
  readonly api: Api
  readonly meta: {
    readonly block: ViewedBlock
    readonly deployment: string
    readonly hasIndexingErrors: boolean
  }
}

/** A part of an answer. `data` is the members of a JSON object, without the braces. */
export interface Outcome {
  readonly data?: string
  readonly errors: readonly QueryError[]
}

/** The root fields that need no entities, in the order in which Graph Node answers them. */
const BUILT_IN = new Map<string, (context: RootContext, field: SelectedField) => Plain>([
  ['_meta', describeMeta],
  ['__typename', () => 'Query'],
  ['__schema', ({ api }) => describeSchema(api)],
  ['__type', ({ api }, field) => describeType(api, String(field.arguments.get('name')))],
  ['_logs', () => []],
])

function describeMeta({ meta }: RootContext, { selection }: SelectedField): Plain {
  const isAliasedBlock = ({ name, key }: SelectedField): boolean => name === 'block' && key !== name
  if (fieldsOf(selection, '_Meta_').some(isAliasedBlock)) throw notFetched('_Block_', 'block')
  return { ...meta, block: { ...meta.block } }
}

/** Keys, not field names: Graph Node withholds an aliased `_meta` as it does entities. */
const DIAGNOSTIC_KEYS = ['_meta', '_logs']
const NEVER_WITHHELD_KEYS = [...DIAGNOSTIC_KEYS, '__schema', '__type']

export function answerGroup(context: RootContext, { fields, allowsErrors }: FieldGroup): Outcome {
  let members: Map<string, string>
  try {
    members = answerFields(context, fields)
  } catch (error) {
    if (error instanceof LimitError) throw error
    return { errors: queryErrorsOf(error) }
  }
  const isTrusted =
    !context.meta.hasIndexingErrors || fields.every(({ key }) => DIAGNOSTIC_KEYS.includes(key))
  const given = [...members]
    .filter(([key]) => isTrusted || allowsErrors || NEVER_WITHHELD_KEYS.includes(key))
    .map(([, text]) => text)
  return {
    data: given.length > 0 ? commaSeparated(given) : undefined,
    errors: isTrusted ? [] : [new QueryError('indexing_error')],
  }
}

function answerFields(context: RootContext, fields: readonly SelectedField[]): Map<string, string> {
  const entityFields = fields.filter(({ name }) => !BUILT_IN.has(name))
  if (entityFields.length > 0 && fields.some(({ name }) => name === '_logs')) {
    throw new QueryError(
      'The _logs query cannot be combined with other entity queries in the same request',
    )
  }
  const members = new Map(
    mapAll(entityFields, (field) => [
      field.key,
      memberText(field, rootEntitiesText(context, field)),
    ]),
  )
  context.gaps.check(commaSeparated([...members.values()]))
  for (const [name, resolve] of BUILT_IN) {
    for (const field of fields.filter((each) => each.name === name)) {
      const text = plainText(field, resolve(context, field), context)
      context.gaps.check(text)
      members.set(field.key, memberText(field, text))
    }
  }
  return members
}
