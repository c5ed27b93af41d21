// The `@fulltext` directives of the type `_Schema_`.
import {
  type ConstDirectiveNode,
  type DocumentNode,
  Kind,
  print,
  valueFromASTUntyped,
} from 'graphql'
import { isComposite } from './ast.ts'
import { type EntityType, LANGUAGES, RANKINGS, SchemaError, type Search } from './model.ts'
import { queryFieldNames } from './names.ts'

type Types = ReadonlyMap<string, EntityType>
type Invalid = (problem: string) => SchemaError

export function readSearches(document: DocumentNode, types: Types): Map<string, Search> {
  const holder = document.definitions
    .filter(isComposite)
    .find(({ name }) => name.value === '_Schema_')
  if (holder?.fields?.length)
    throw new SchemaError('_Schema_ is only for @fulltext, and must have no fields')
  // Graph Node means to refuse the names of query fields, but compares with those of entities' fields.
  const taken = new Set(
    [...types.values()]
      .flatMap(({ isInterface, fields }) => (isInterface ? [] : [...fields.keys()]))
      .flatMap((name) => [name, ...Object.values(queryFieldNames(name))]),
  )
  const searches = new Map<string, Search>()
  for (const directive of holder?.directives ?? []) {
    if (directive.name.value !== 'fulltext') {
      throw new SchemaError(`_Schema_ allows only @fulltext, not @${directive.name.value}`)
    }
    const search = readSearch(directive, types)
    if (taken.has(search.name) || searches.has(search.name)) {
      throw new SchemaError(
        `@fulltext: \`${search.name}\` is already the name of a field or a search`,
      )
    }
    searches.set(search.name, search)
  }
  return searches
}

function readSearch(directive: ConstDirectiveNode, types: Types): Search {
  const values = new Map(directive.arguments?.map(({ name, value }) => [name.value, value]))
  const name = values.get('name')
  if (name?.kind !== Kind.STRING) throw new SchemaError('@fulltext needs a `name` that is a string')
  const invalid: Invalid = (problem) => new SchemaError(`@fulltext \`${name.value}\`: ${problem}`)
  const oneOf = <T extends string>(argument: string, options: readonly T[]): T => {
    const value = values.get(argument)
    const option = options.find((each) => value?.kind === Kind.ENUM && value.value === each)
    if (option) return option
    const given = value ? `${print(value)} is not supported` : 'is missing'
    throw invalid(`the ${argument} ${given}. Use one of ${options.join(', ')}`)
  }
  const include = values.get('include')
  const entries = include?.kind === Kind.LIST ? include.values : []
  // Graph Node checks every entry, and searches the first.
  const [first] = entries.map((entry) => readInclude(valueFromASTUntyped(entry), types, invalid))
  if (!first) throw invalid('`include` must be a list that names an entity')
  return {
    name: name.value,
    language: oneOf('language', LANGUAGES),
    algorithm: oneOf('algorithm', RANKINGS),
    ...first,
  }
}

function readInclude(
  entry: unknown,
  types: Types,
  invalid: Invalid,
): Pick<Search, 'entity' | 'fields'> {
  const { entity, fields } = (entry ?? {}) as { entity?: unknown; fields?: unknown }
  if (typeof entity !== 'string' || !Array.isArray(fields)) {
    throw invalid('each entry of `include` needs an `entity` and a list of `fields`')
  }
  const type = types.get(entity)
  if (!type || type.isInterface) throw invalid(`\`${entity}\` is not an entity type`)
  const names = fields.map((each: { name?: unknown } | null) => {
    if (typeof each?.name !== 'string') throw invalid('each of `fields` needs a `name`')
    const field = type.fields.get(each.name)
    if (field?.typeName === 'String' || field?.typeName === 'ID') return field.name
    throw invalid(`\`${entity}\` has no String field \`${each.name}\``)
  })
  return { entity, fields: [...new Set(names)] }
}
