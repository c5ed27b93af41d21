import { isBefore } from '../../manifest/types.ts'
import type { EntityType } from '../../schema/model.ts'
import { EntityError } from '../../store/types.ts'
import type { Entity } from '../../values/value.ts'
import { MappingError } from '../errors.ts'
import type { Heap, Pointer } from '../heap.ts'
import { newEntity, readEntity } from '../store-values.ts'
import { TYPE } from '../type-ids.ts'
import type { HostFunction, HostFunctions, Scope } from './types.ts'

/** Roughly what an entity and each of its fields cost the host beyond their data. */
const ENTITY_BYTES = 400
const FIELD_BYTES = 100

const sortedNames = new WeakMap<EntityType, string[]>()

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

function newStored(heap: Heap, type: EntityType, entity: Entity): Pointer {
  let names = sortedNames.get(type)
  if (!names) {
    names = [...type.fields.keys()].sort()
    sortedNames.set(type, names)
  }
  return newEntity(heap, entity, names)
}

/** Before API 0.0.8, fields that the schema lacks are dropped without a word. */
function checkFields({ source }: Scope, type: EntityType, data: Entity): void {
  const unknown: string[] = []
  for (const name of data.keys()) if (!type.fields.has(name)) unknown.push(name)
  if (unknown.length === 0 || isBefore(source.mapping.apiVersion, '0.0.8')) return
  throw new MappingError(
    `Attempted to set undefined fields [${unknown.sort().join(', ')}] for the entity type \`${type.name}\`. Make sure those fields are defined in the schema.`,
  )
}

const reading =
  (method: 'get' | 'getInBlock'): HostFunction =>
  ({ heap, scope }, name, id) => {
    const type = typeFor(scope, heap.string(name), 'get')
    const entity = scope.store[method](type.name, heap.string(id), scope.source.region)
    return entity ? newStored(heap, type, entity) : 0
  }

export const store: HostFunctions = {
  'store.get': reading('get'),
  'store.get_in_block': reading('getInBlock'),
  'store.loadRelated': ({ heap, scope }, name, id, field) => {
    const type = typeFor(scope, heap.string(name), 'get')
    const { region } = scope.source
    const related = scope.store.loadRelated(type.name, heap.string(id), heap.string(field), region)
    return heap.newArray(
      TYPE.entities,
      related.map((entity) => newEntity(heap, entity)),
    )
  },
  'store.set': ({ heap, scope }, name, id, pointer) => {
    const type = typeFor(scope, heap.string(name), 'set')
    const before = heap.bytesRead
    const data = readEntity(heap, pointer)
    checkFields(scope, type, data)
    scope.store.set(type.name, heap.string(id), data, scope.source.region)
    scope.retain(ENTITY_BYTES + data.size * FIELD_BYTES + heap.bytesRead - before)
  },
  'store.remove': ({ heap, scope }, name, id) => {
    const type = typeFor(scope, heap.string(name), 'remove')
    const key = heap.string(id)
    scope.store.remove(type.name, key, scope.source.region)
    scope.retain(ENTITY_BYTES + key.length)
  },
}
