import { type DocumentNode, Kind, type TypeDefinitionNode } from 'graphql'
import { directiveArgument, findDirective, isComposite } from './ast.ts'
import { type EntityType, type Field, known, SchemaError } from './model.ts'

type Types = ReadonlyMap<string, EntityType>

/** A schema may define the API's other types itself, and its own then stand in the API. */
const RESERVED_TYPE_NAMES =
  'Boolean ID Int BigDecimal String Bytes BigInt Query Subscription'.split(' ')

/** Features of Graph Node that this indexer lacks are refused, so that none is silently ignored. */
export function refuseUnsupported(document: DocumentNode): void {
  for (const node of document.definitions.filter(isComposite)) {
    const refuse = (feature: string): never => {
      throw new SchemaError(
        `Type \`${node.name.value}\` uses ${feature}, which the embedded indexer does not support. Use Graph Node for this subgraph`,
      )
    }
    if (findDirective(node, 'aggregation')) refuse('aggregations (@aggregation)')
    const timeseries = directiveArgument(node, 'entity', 'timeseries')
    if (timeseries && !(timeseries.kind === Kind.BOOLEAN && !timeseries.value)) {
      refuse('timeseries (@entity(timeseries: true)), a part of aggregations')
    }
  }
}

/** The checks that need only names. */
export function checkDefinitions(nodes: readonly TypeDefinitionNode[]): void {
  const composites = nodes.filter(isComposite)
  const generated = composites.flatMap(({ name }) => [
    `${name.value}_filter`,
    `${name.value}_orderBy`,
  ])
  const taken = new Set([...RESERVED_TYPE_NAMES, ...generated])
  const names = nodes.map(({ name }) => name.value)
  refuseAny(
    'The following type names are reserved',
    names.filter((name) => taken.has(name)),
  )
  // Graph Node deploys such a schema, and then fails every query.
  refuseAny('The following types are defined twice', repeated(names))
  refuseAny(
    '@entity directive missing on the following types',
    composites
      .filter((node) => node.kind === Kind.OBJECT_TYPE_DEFINITION && !findDirective(node, 'entity'))
      .map(({ name }) => name.value),
  )
  for (const node of composites) {
    const fields = node.fields?.map(({ name }) => name.value) ?? []
    refuseAny(`Type \`${node.name.value}\` defines these fields twice`, repeated(fields))
  }
}

/** The checks across types: interfaces and derived fields. */
export function checkRelations(types: Types): void {
  for (const type of types.values()) {
    if (type.isInterface) continue
    for (const name of type.interfaces) checkImplementation(type, name, types)
    for (const field of type.fields.values()) checkDerived(type, field, types)
  }
}

/** Graph Node makes a Postgres name of each type and stored field, and fails if two are the same. */
export function checkSqlNames(types: Types): void {
  const stored = [...types.values()].filter(({ isInterface }) => !isInterface)
  const problem = 'would get a database name that Graph Node already uses'
  refuseAny(`The following types ${problem}`, clashing(stored, []))
  for (const { name, fields, isImmutable } of stored) {
    const columns = [...fields.values()].filter(({ derivedFrom }) => derivedFrom === undefined)
    const taken = isImmutable ? ['vid'] : ['vid', 'block_range']
    refuseAny(`These fields of \`${name}\` ${problem}`, clashing(columns, taken))
  }
}

function clashing(items: readonly { name: string }[], taken: readonly string[]): string[] {
  const sqlName = (name: string): string => name.replace(/(?<=[a-z\d])[A-Z]/g, '_$&').toLowerCase()
  return repeated([...taken, ...items.map(({ name }) => name)], sqlName)
}

function checkImplementation(type: EntityType, name: string, types: Types): void {
  const contract = types.get(name)
  if (!contract?.isInterface) throw new SchemaError(`Interface \`${name}\` not defined`)
  refuseAny(
    `Entity type \`${type.name}\` does not satisfy interface \`${name}\` because it is missing the following fields`,
    [...contract.fields.values()]
      .filter((field) => type.fields.get(field.name)?.typeText !== field.typeText)
      .map((field) => `${field.name}: ${field.typeText}`),
  )
  if (type.idKind !== contract.idKind) {
    throw new SchemaError(
      `Implementors of interface \`${name}\` use different id types \`${contract.idKind}, ${type.idKind}\`. They must all use the same type`,
    )
  }
}

function checkDerived(type: EntityType, field: Field, types: Types): void {
  if (field.derivedFrom === undefined) return
  const invalid = (reason: string): SchemaError =>
    new SchemaError(
      `Field \`${field.name}\` in type \`${type.name}\` has invalid @derivedFrom: ${reason}`,
    )
  if (!field.isReference) throw invalid('type must be an existing entity or interface')
  const source = known(types, field.typeName).fields.get(field.derivedFrom)
  const subject = `field \`${field.derivedFrom}\``
  if (!source) throw invalid(`${subject} does not exist on type \`${field.typeName}\``)
  const owners = [
    type.name,
    ...type.interfaces.filter((name) => known(types, name).fields.has(field.name)),
  ]
  if (source.name !== 'id' && !owners.includes(source.typeName)) {
    throw invalid(`${subject} on type \`${field.typeName}\` must refer to ${owners.join(' or ')}`)
  }
}

function repeated(names: readonly string[], keyOf: (name: string) => string = String): string[] {
  const seen = new Set<string>()
  return names.filter((name) => seen.has(keyOf(name)) || !seen.add(keyOf(name)))
}

function refuseAny(problem: string, names: readonly string[]): void {
  if (names.length > 0) throw new SchemaError(`${problem}: \`${names.join(', ')}\``)
}
