import { readFileSync } from 'node:fs'
import { Kind, parse } from 'graphql'
import { built } from '../built.ts'
import { type Finding, ok, warn } from './finding.ts'
import { ask, type Subject } from './index-state.ts'

interface Introspection {
  __schema: { types: { name: string; fields: { name: string }[] | null }[] }
}

/** Every entity field of this release's subgraph, as `Type.field`. */
function builtFields(): string[] {
  const { definitions } = parse(readFileSync(built('subgraph', 'schema.graphql'), 'utf8'))
  return definitions.flatMap((type) =>
    type.kind === Kind.OBJECT_TYPE_DEFINITION
      ? (type.fields ?? []).map((field) => `${type.name.value}.${field.name.value}`)
      : [],
  )
}

export async function checkSchema(subject: Subject): Promise<Finding> {
  const query = '{ __schema { types { name fields { name } } } }'
  const { types } = (await ask<Introspection>(subject, query)).__schema
  const served = new Set(
    types.flatMap(({ name, fields }) => (fields ?? []).map((field) => `${name}.${field.name}`)),
  )
  const missing = builtFields().filter((field) => !served.has(field))
  if (missing.length === 0) return ok("It has all of this release's fields.")
  // A type that is missing altogether is named once.
  const names = missing.map((field) => {
    const [type = field] = field.split('.')
    return types.some(({ name }) => name === type) ? field : type
  })
  return warn(
    `It is from an older release, and the site does without ${[...new Set(names)].join(', ')}. Run "turnout deploy" again to update it.`,
  )
}
