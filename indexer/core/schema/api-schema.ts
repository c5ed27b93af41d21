import {
  type DefinitionNode,
  type DocumentNode,
  type FieldDefinitionNode,
  isTypeDefinitionNode,
  Kind,
  parse,
  print,
  visit,
} from 'graphql'
import { type CompositeNode, isComposite, nameNode } from './ast.ts'
import { SHARED_QUERY_FIELDS, SHARED_SDL } from './built-ins.ts'
import { type EntityType, type Field, known, type Search, type SubgraphSchema } from './model.ts'
import { queryFieldNames } from './names.ts'
import { parseSchema } from './parse.ts'

const EQUALITY = ['', '_not', '_in', '_not_in']
const ORDERED = ['', '_not', '_gt', '_lt', '_gte', '_lte', '_in', '_not_in']
const textSuffixes = (test: string): string[] =>
  [`_${test}`, `_not_${test}`].flatMap((suffix) => [suffix, `${suffix}_nocase`])

const SUFFIXES: Readonly<Record<string, readonly string[]>> = {
  Boolean: EQUALITY,
  Bytes: [...ORDERED, '_contains', '_not_contains'],
  String: [...ORDERED, ...['contains', 'starts_with', 'ends_with'].flatMap(textSuffixes)],
}

const BLOCK_ARGUMENT = 'block: Block_height'
const POLICY_ARGUMENT = 'subgraphError: _SubgraphErrorPolicy_! = deny'
const ROOT_ARGUMENTS = `${BLOCK_ARGUMENT}, ${POLICY_ARGUMENT}`

/** The schema that Graph Node serves for a subgraph, given the text of its `schema.graphql`. */
export function apiSchemaSDL(subgraphSdl: string): string {
  return `${print(apiDocument(parseSchema(subgraphSdl)))}\n`
}

export function apiDocument(schema: SubgraphSchema): DocumentNode {
  const all = [...schema.types.values()]
  const types = [
    ...all.filter((type) => !type.isInterface),
    ...all.filter((type) => type.isInterface),
  ]
  const generated = parse(
    `${SHARED_SDL}
    ${types.map(filterInput).join('\n')}
    type Query {
      ${types.map(queryFields).join('\n')}
      ${[...schema.searches.values()].map(searchField).join('\n')}
      ${SHARED_QUERY_FIELDS}
    }`,
    { noLocation: true },
  )
  const declared = visit(schema.document, { Directive: () => null }).definitions.flatMap(
    (node): DefinitionNode[] => {
      if (isComposite(node)) {
        const type = schema.types.get(node.name.value)
        return type ? [withListArguments(node, type)] : []
      }
      const isKept =
        node.kind === Kind.ENUM_TYPE_DEFINITION ||
        node.kind === Kind.INPUT_OBJECT_TYPE_DEFINITION ||
        node.kind === Kind.DIRECTIVE_DEFINITION
      return isKept ? [node] : []
    },
  )
  const orders = types.map((type) => orderByEnum(type, schema))
  const own = new Set(declared.filter(isTypeDefinitionNode).map(({ name }) => name.value))
  const shared = generated.definitions.filter(
    (node) => !isTypeDefinitionNode(node) || !own.has(node.name.value),
  )
  return { kind: Kind.DOCUMENT, definitions: [...declared, ...orders, ...shared] }
}

function listArguments(typeName: string): string {
  return `skip: Int = 0, first: Int = 100, orderBy: ${typeName}_orderBy,
    orderDirection: OrderDirection, where: ${typeName}_filter`
}

function withListArguments(node: CompositeNode, type: EntityType): CompositeNode {
  const fields = node.fields?.map((definition): FieldDefinitionNode => {
    const field = known(type.fields, definition.name.value)
    if (!field.isList || !field.isReference) return definition
    const sample = `type T { f(${listArguments(field.typeName)}): T }`
    const [holder] = parse(sample, { noLocation: true }).definitions.filter(isComposite)
    return { ...definition, arguments: holder?.fields?.[0]?.arguments }
  })
  return { ...node, fields }
}

function queryFields({ name }: EntityType): string {
  const { singular, plural } = queryFieldNames(name)
  return `${singular}(id: ID!, ${ROOT_ARGUMENTS}): ${name}
    ${plural}(${listArguments(name)}, ${ROOT_ARGUMENTS}): [${name}!]!`
}

function searchField({ name, entity }: Search): string {
  // Graph Node takes any text for a name, but no query could spell this one.
  if (!/^[a-z_]\w*$/i.test(name)) return ''
  return `${name}(text: String!, first: Int = 100, skip: Int = 0, ${BLOCK_ARGUMENT},
    where: ${entity}_filter, ${POLICY_ARGUMENT}): [${entity}!]!`
}

/** Not parsed from text, where a field called `true` or `null` could not be an enum value. */
function orderByEnum(type: EntityType, schema: SubgraphSchema): DefinitionNode {
  const values = [...type.fields.values()].flatMap((field) => {
    if (!field.isReference || field.isList) return [field.name]
    const children = [...known(schema.types, field.typeName).fields.values()]
    return [
      field.name,
      ...children
        .filter((child) => !child.isList && !child.isReference)
        .map((child) => `${field.name}__${child.name}`),
    ]
  })
  return {
    kind: Kind.ENUM_TYPE_DEFINITION,
    name: nameNode(`${type.name}_orderBy`),
    values: values.map((value) => ({ kind: Kind.ENUM_VALUE_DEFINITION, name: nameNode(value) })),
  }
}

function filterInput(type: EntityType): string {
  const name = `${type.name}_filter`
  return `input ${name} {
    ${[...type.fields.values()].flatMap(filtersOf).join('\n')}
    _change_block: BlockChangedFilter, and: [${name}], or: [${name}]
  }\n`
}

function filtersOf(field: Field): string[] {
  const byChild = field.isReference ? [`${field.name}_: ${field.typeName}_filter`] : []
  if (field.derivedFrom !== undefined) return byChild
  const idOperand = field.kind === 'Int8' ? 'Int' : 'String'
  const operand = field.isReference ? idOperand : field.typeName
  const byValue = suffixesOf(field, operand).map((suffix) => {
    const takesList = field.isList || suffix.endsWith('_in')
    return `${field.name}${suffix}: ${takesList ? `[${operand}!]` : operand}`
  })
  return [...byValue, ...byChild]
}

function suffixesOf(field: Field, operand: string): readonly string[] {
  if (!field.isList) return field.enumValues ? EQUALITY : (SUFFIXES[operand] ?? ORDERED)
  const isText = operand === 'String' && field.kind === 'String'
  return ['', '_not', ...(isText ? textSuffixes('contains') : ['_contains', '_not_contains'])]
}
