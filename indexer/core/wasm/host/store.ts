import { isBefore } from '../../manifest/types.ts'
import { type EntityType, known } from '../../schema/model.ts'
import { EntityError } from '../../store/types.ts'
import { MappingError } from '../errors.ts'
import { newRow, readWritten } from '../rows.ts'
import { TYPE } from '../type-ids.ts'
import type { HostFunction, HostFunctions, Scope } from './types.ts'

/** Roughly what an entity and each of its fields cost the host beyond their data. */
const ENTITY_BYTES = 400
const FIELD_BYTES = 100

function typeFor({ store, source }: Scope, name: string, action: string): EntityType {
  const type = store.schema.types.get(name)
  if (!type || type.isInterface) {
    throw new (type ? MappingError : EntityError)(
      `Cannot ${action} entity of type \`${name}\`. The type must be an @entity type`,
    )
  }
  const { entities } = source.mapping
  if (source.region === 0 || entities.includes(name)) return type
  throw new MappingError(
    `entity type \`${name}\` is not on the 'entities' list for data source \`${source.name}\`. Hint: Add \`${name}\` to the 'entities' list, which currently is: \`${entities.join(', ')}\`.`,
  )
}

/** Before API 0.0.8, fields that the schema lacks are dropped without a word. */
function checkFields({ source }: Scope, type: EntityType, unknown: string[]): void {
  if (unknown.length === 0 || isBefore(source.mapping.apiVersion, '0.0.8')) return
  throw new MappingError(
    `Attempted to set undefined fields [${unknown.sort().join(', ')}] for the entity type \`${type.name}\`. Make sure those fields are defined in the schema.`,
  )
}

const reading =
  (method: 'get' | 'getInBlock'): HostFunction =>
  ({ heap, scope }, name, id) => {
    const type = typeFor(scope, heap.string(name), 'get')
    const row = scope.store[method](type.name, heap.string(id), scope.source.region)
    return row ? newRow(heap, type, row) : 0
  }

export const store: HostFunctions = {
  'store.get': reading('get'),
  'store.get_in_block': reading('getInBlock'),
  'store.loadRelated': ({ heap, scope }, name, id, field) => {
    const type = typeFor(scope, heap.string(name), 'get')
    const { region } = scope.source
    const derived = heap.string(field)
    const related = scope.store.loadRelated(type.name, heap.string(id), derived, region)
    const target = known(scope.store.schema.types, known(type.fields, derived).typeName)
    return heap.newArray(
      TYPE.entities,
      related.map((row) => newRow(heap, target, row)),
    )
  },
  'store.set': ({ heap, scope }, name, id, pointer) => {
    const type = typeFor(scope, heap.string(name), 'set')
    const before = heap.bytesRead
    const { data, count, unknown } = readWritten(heap, type, pointer)
    checkFields(scope, type, unknown)
    scope.store.set(type.name, heap.string(id), data, scope.source.region)
    scope.retain(ENTITY_BYTES + count * FIELD_BYTES + heap.bytesRead - before)
  },
  'store.remove': ({ heap, scope }, name, id) => {
    const type = typeFor(scope, heap.string(name), 'remove')
    const key = heap.string(id)
    scope.store.remove(type.name, key, scope.source.region)
    scope.retain(ENTITY_BYTES + key.length)
  },
}
