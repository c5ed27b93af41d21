// What the sampler subgraph is told to do. Its mapping reads these as JSON.
import { readFileSync } from 'node:fs'
import { type Field, known } from '../../../indexer/core/schema/model.ts'
import { parseSchema } from '../../../indexer/core/schema/parse.ts'

/** A kind and a value as text, a list of those, a `BigDecimal` sum, or a `loadRelated` call. */
export type Tagged = null | readonly (string | Tagged)[]

export type Step =
  | readonly ['set', type: string, id: string, fields: Record<string, Tagged>]
  | readonly ['remove', type: string, id: string]

type Scalar = string | number | bigint | boolean
export type Given = Scalar | null | readonly Scalar[] | { readonly as: Tagged }

const schema = parseSchema(
  readFileSync(new URL('../sampler/schema.graphql', import.meta.url), 'utf8'),
)

/** Each value takes the kind of its field, unless it comes as `{ as: [kind, value] }`. */
export function set(type: string, id: Scalar, fields: Record<string, Given> = {}): Step {
  const tagged = Object.entries(fields).map(([name, value]) => {
    if (typeof value === 'object' && value !== null && 'as' in value) return [name, value.as]
    return [name, tag(known(known(schema.types, type).fields, name), value)]
  })
  return ['set', type, String(id), Object.fromEntries(tagged)]
}

export function remove(type: string, id: Scalar): Step {
  return ['remove', type, String(id)]
}

function tag(field: Field, value: Scalar | null | readonly Scalar[]): Tagged {
  if (value === null) return null
  if (typeof value !== 'object') return [field.kind, String(value)]
  return ['List', ...value.map((item) => tag(field, item))]
}
