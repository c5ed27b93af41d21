import {
  type DocumentNode,
  type FieldDefinitionNode,
  GraphQLError,
  isTypeDefinitionNode,
  Kind,
  parse,
  print,
  type TypeDefinitionNode,
} from 'graphql'
import type { ScalarKind } from '../values/value.ts'
import {
  baseTypeName,
  type CompositeNode,
  directiveArgument,
  findDirective,
  isComposite,
  listDepth,
} from './ast.ts'
import { checkDefinitions, checkRelations, checkSqlNames, refuseUnsupported } from './checks.ts'
import {
  type EntityType,
  type Field,
  type IdKind,
  SchemaError,
  type SubgraphSchema,
} from './model.ts'
import { readSearches } from './searches.ts'

const SCALARS = new Map<string, ScalarKind>([
  ['ID', 'String'],
  ['String', 'String'],
  ['Bytes', 'Bytes'],
  ['Boolean', 'Boolean'],
  ['Int', 'Int'],
  ['Int8', 'Int8'],
  ['Timestamp', 'Timestamp'],
  ['BigInt', 'BigInt'],
  ['BigDecimal', 'BigDecimal'],
])

type Definitions = ReadonlyMap<string, TypeDefinitionNode>

/** Reads a subgraph's `schema.graphql`. Throws a `SchemaError` that names what is wrong. */
export function parseSchema(sdl: string): SubgraphSchema {
  const document = parseDocument(sdl)
  refuseUnsupported(document)
  const nodes = document.definitions
    .filter(isTypeDefinitionNode)
    .filter((node) => node.name.value !== '_Schema_')
  checkDefinitions(nodes)
  const definitions = new Map(nodes.map((node) => [node.name.value, node]))
  const types = new Map(
    nodes.filter(isComposite).map((node) => [node.name.value, readType(node, definitions)]),
  )
  checkRelations(types)
  checkSqlNames(types)
  return { sdl, document, types, searches: readSearches(document, types) }
}

function parseDocument(sdl: string): DocumentNode {
  try {
    return parse(sdl, { noLocation: true })
  } catch (error) {
    if (sdl.includes('\0')) throw new SchemaError('The schema is not UTF-8 text. Save it as UTF-8')
    const at = error instanceof GraphQLError ? error.locations?.[0] : undefined
    const where = at ? ` at line ${at.line}, column ${at.column}` : ''
    const reason = error instanceof GraphQLError ? error.message : 'it is nested too deeply'
    throw new SchemaError(`The schema is not valid GraphQL${where}: ${reason}`, { cause: error })
  }
}

function readType(node: CompositeNode, definitions: Definitions): EntityType {
  const isImmutable = entityFlag(node, 'immutable')
  const skipsDuplicates = entityFlag(node, 'skipDuplicates')
  if (skipsDuplicates && !isImmutable) {
    throw new SchemaError(
      `Entity type \`${node.name.value}\` has skipDuplicates: true but is not immutable`,
    )
  }
  return {
    name: node.name.value,
    isInterface: node.kind === Kind.INTERFACE_TYPE_DEFINITION,
    isImmutable,
    skipsDuplicates,
    idKind: idKindOf(node, definitions),
    fields: new Map(
      node.fields?.map((field, at) => [field.name.value, readField(node, field, at, definitions)]),
    ),
    interfaces: node.interfaces?.map(({ name }) => name.value) ?? [],
    members: membersOf(node, definitions).map(({ name }) => name.value),
  }
}

function entityFlag(node: CompositeNode, name: string): boolean {
  const value = directiveArgument(node, 'entity', name)
  if (value === undefined || node.kind === Kind.INTERFACE_TYPE_DEFINITION) return false
  if (value.kind === Kind.BOOLEAN) return value.value
  throw new SchemaError(
    `Type \`${node.name.value}\`: the \`${name}\` argument of the @entity directive must be a boolean`,
  )
}

function membersOf(node: CompositeNode, definitions: Definitions): CompositeNode[] {
  if (node.kind === Kind.OBJECT_TYPE_DEFINITION) return [node]
  return [...definitions.values()]
    .filter((other) => other.kind === Kind.OBJECT_TYPE_DEFINITION)
    .filter((other) => other.interfaces?.some(({ name }) => name.value === node.name.value))
}

function idKindOf(node: CompositeNode, definitions: Definitions): IdKind {
  const [member] = membersOf(node, definitions)
  if (!member) return 'String'
  const id = member.fields?.find(({ name }) => name.value === 'id')
  if (!id) throw new SchemaError(`Type ${member.name.value} is missing an \`id\` field`)
  const kind = listDepth(id.type) === 0 ? SCALARS.get(baseTypeName(id.type)) : undefined
  if (kind === 'String' || kind === 'Bytes' || kind === 'Int8') return kind
  throw new SchemaError(
    `Entity type ${member.name.value} uses illegal type ${print(id.type)} for its id. Use ID, String, Bytes or Int8`,
  )
}

function readField(
  owner: CompositeNode,
  node: FieldDefinitionNode,
  position: number,
  definitions: Definitions,
): Field {
  const where = `Type \`${owner.name.value}\`, field \`${node.name.value}\``
  const typeName = baseTypeName(node.type)
  const target = definitions.get(typeName)
  const enumValues =
    target?.kind === Kind.ENUM_TYPE_DEFINITION
      ? (target.values ?? []).map(({ name }) => name.value)
      : undefined
  const kind = isComposite(target)
    ? idKindOf(target, definitions)
    : (SCALARS.get(typeName) ?? (enumValues && 'String'))
  if (!kind) throw new SchemaError(`${where}: type \`${typeName}\` is not defined`)
  const source = directiveArgument(node, 'derivedFrom', 'field')
  const isEntity = owner.kind === Kind.OBJECT_TYPE_DEFINITION
  if (isEntity && findDirective(node, 'derivedFrom') && source?.kind !== Kind.STRING) {
    throw new SchemaError(`${where}: @derivedFrom needs a \`field\` argument that is a string`)
  }
  return {
    name: node.name.value,
    position,
    typeName,
    typeText: print(node.type),
    kind,
    // As on Graph Node, a list of lists deploys, and only a flat list can be written to it.
    isList: listDepth(node.type) > 0,
    isRequired: node.type.kind === Kind.NON_NULL_TYPE,
    isReference: isComposite(target),
    enumValues,
    derivedFrom: source?.kind === Kind.STRING ? source.value : undefined,
  }
}
