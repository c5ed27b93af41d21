import { BadInput } from './bad-input.ts'

export interface ValueType {
  /** A scalar's, enum's or entity's name. */
  type: string
  isList: boolean
  /** An enum's values. */
  choices?: string[]
}

export interface Column extends ValueType {
  name: string
  description: string
  isRelation: boolean
  nullable: boolean
  sortable: boolean
}

export interface Entity {
  name: string
  description: string
  isInterface: boolean
  /** Its root fields. */
  one: string
  many: string
  /** `id` comes first. */
  columns: Column[]
  /** What `where` takes, such as `name_contains`. */
  filters: Map<string, ValueType>
}

export type Schema = Map<string, Entity>

interface TypeRef {
  kind: string
  name: string | null
  ofType?: TypeRef | null
}

interface Field {
  name: string
  description?: string | null
  type: TypeRef
  args?: Field[]
}

interface TypeDefinition {
  kind: string
  name: string
  description?: string | null
  fields?: Field[] | null
  inputFields?: Field[] | null
  enumValues?: { name: string }[] | null
}

export interface Introspection {
  __schema: { queryType: { name: string }; types: TypeDefinition[] }
}

export const INTROSPECTION = `query Introspection {
  __schema {
    queryType { name }
    types {
      kind name description
      fields(includeDeprecated: true) { name description type { ...Ref } args { name type { ...Ref } } }
      inputFields { name type { ...Ref } }
      enumValues(includeDeprecated: true) { name }
    }
  }
}
fragment Ref on __Type { kind name ofType { kind name ofType { kind name ofType { kind name } } } }`

const nameOf = (type: TypeRef): string => type.name ?? (type.ofType ? nameOf(type.ofType) : '')
const isList = (type: TypeRef): boolean =>
  type.kind === 'LIST' || (!!type.ofType && isList(type.ofType))

/** Names go into queries unquoted, and the endpoint may be anyone's. */
function wellNamed<Named extends { name: string }>(items: Named[] | null | undefined): Named[] {
  return (items ?? []).filter(({ name }) => /^[_A-Za-z]\w*$/.test(name))
}

const argument = (field: Field, name: string): Field | undefined =>
  field.args?.find((arg) => arg.name === name)

/** Finds the entities by the shape of the root fields, since plurals cannot be guessed from names. */
export function readSchema({ __schema }: Introspection): Schema {
  const types = new Map(wellNamed(__schema?.types).map((type) => [type.name, type]))
  const roots = wellNamed(types.get(__schema?.queryType?.name)?.fields)
  const definitionOf = (field: Field | undefined): TypeDefinition | undefined =>
    field && types.get(nameOf(field.type))

  const found = roots.flatMap((many) => {
    const type = definitionOf(many)
    const one = roots.find((root) => definitionOf(root) === type && argument(root, 'id'))
    const isCollection = isList(many.type) && argument(many, 'where') && argument(many, 'orderBy')
    const hasId = type?.fields?.some(({ name }) => name === 'id')
    return type && one && isCollection && hasId ? [{ type, one, many }] : []
  })
  if (found.length === 0) throw new BadInput('It speaks GraphQL, but it has no subgraph entities.')

  function valueType(field: Field): ValueType {
    const definition = definitionOf(field)
    const choices =
      definition?.kind === 'ENUM'
        ? wellNamed(definition.enumValues).map(({ name }) => name)
        : undefined
    return { type: nameOf(field.type), isList: isList(field.type), choices }
  }
  const isLeaf = (field: Field): boolean =>
    ['SCALAR', 'ENUM'].includes(definitionOf(field)?.kind ?? 'SCALAR')
  const isRelation = (field: Field): boolean =>
    found.some(({ type }) => type === definitionOf(field))

  const entities = found.map(({ type, one, many }): Entity => {
    const inputs = wellNamed(definitionOf(argument(many, 'where'))?.inputFields).filter(isLeaf)
    const filters = new Map(inputs.map((input) => [input.name, valueType(input)]))
    const orders = wellNamed(definitionOf(argument(many, 'orderBy'))?.enumValues)
    const columns = wellNamed(type.fields)
      .filter((field) => isLeaf(field) || isRelation(field))
      .map((field) => ({
        ...valueType(field),
        name: field.name,
        description: field.description ?? '',
        isRelation: isRelation(field),
        nullable: field.type.kind !== 'NON_NULL',
        // Graph Node offers to sort by any field but can only by scalars. Paging takes filters too.
        sortable:
          definitionOf(field)?.kind === 'SCALAR' &&
          !isList(field.type) &&
          filters.has(field.name) &&
          orders.some(({ name }) => name === field.name),
      }))
    return {
      name: type.name,
      description: type.description ?? '',
      isInterface: type.kind === 'INTERFACE',
      one: one.name,
      many: many.name,
      columns: columns.toSorted((a, b) => Number(b.name === 'id') - Number(a.name === 'id')),
      filters,
    }
  })
  return new Map(entities.map((entity) => [entity.name, entity]))
}
