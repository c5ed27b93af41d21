// Queries made from a subgraph's schema: every filter, order and relation, then mixtures of them.
import fc from 'fast-check'
import {
  buildASTSchema,
  type GraphQLInputType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
} from 'graphql'
import { apiDocument } from '../../indexer/core/schema/api-schema.ts'
import {
  type EntityType,
  type Field,
  known,
  type SubgraphSchema,
} from '../../indexer/core/schema/model.ts'
import { queryFieldNames } from '../../indexer/core/schema/names.ts'

/** For each type and field, the scalar values that it holds; for a reference, the ids. */
export type Samples = ReadonlyMap<string, ReadonlyMap<string, readonly unknown[]>>

export interface Material {
  readonly schema: SubgraphSchema
  readonly samples: Samples
  /** The blocks at which its data changes. */
  readonly blocks: readonly [first: number, last: number]
}

const SEED = 7

export const pluralOf = (type: EntityType): string => queryFieldNames(type.name).plural

/** Every field that needs no further read, and the ids behind every other. */
export function allFields(type: EntityType): string {
  return [...type.fields.values()]
    .map(({ name, isReference }) => (isReference ? `${name} { id }` : name))
    .join(' ')
}

export function generateQueries(material: Material, mixtures: number): string[] {
  const maker = new QueryMaker(material)
  const types = [...material.schema.types.values()].filter(({ name }) => material.samples.has(name))
  const queries = [
    ...types.flatMap((type) => maker.systematic(type)),
    fc.oneof(...types.map((type) => maker.mixture(type))),
  ]
  return queries.flatMap((query, at) =>
    fc.sample(query, {
      seed: SEED + at,
      numRuns: at === queries.length - 1 ? mixtures : 1,
      unbiased: true,
    }),
  )
}

type Text = fc.Arbitrary<string>

const joined = (parts: Text[], separator = ' '): Text =>
  fc.tuple(...parts).map((texts) => texts.filter(Boolean).join(separator))
const maybe = (text: Text): Text => fc.oneof(fc.constant(''), text)
const literal = (value: unknown): string => JSON.stringify(value)

class QueryMaker {
  readonly #material: Material
  readonly #api: GraphQLSchema

  constructor(material: Material) {
    this.#material = material
    this.#api = buildASTSchema(apiDocument(material.schema), { assumeValid: true })
  }

  systematic(type: EntityType): Text[] {
    const list = (argument: Text, selection = 'id'): Text =>
      argument.map((text) => `{ ${pluralOf(type)}(${text}) { ${selection} } }`)
    const { singular } = queryFieldNames(type.name)
    return [
      fc.constant(`{ __type(name: "${type.name}") { description fields { name description } } }`),
      list(fc.constant('first: 1000'), allFields(type)),
      list(this.#block(), allFields(type)),
      joined([this.#sample(type, 'id').map((id) => `id: ${literal(id)}`), this.#block()]).map(
        (text) => `{ ${singular}(${text}) { ${allFields(type)} } }`,
      ),
      ...this.#conditions(type, true).map((each) => list(each.map((text) => `where: { ${text} }`))),
      ...this.#orders(type, true).flatMap((order) =>
        ['asc', 'desc'].map((to) => list(fc.constant(`orderBy: ${order}, orderDirection: ${to}`))),
      ),
    ]
  }

  mixture(type: EntityType): Text {
    return fc
      .tuple(
        joined([this.#arguments(type, true), maybe(this.#block())], ', '),
        this.#selection(type, 2),
      )
      .map(([values, selection]) => `{ ${pluralOf(type)}(${values}) { ${selection} } }`)
  }

  #block(): Text {
    const [min, max] = this.#material.blocks
    return fc.integer({ min, max }).map((number) => `block: { number: ${number} }`)
  }

  #selection(type: EntityType, depth: number): Text {
    const fields = [...type.fields.values()]
      .filter(({ name }) => name !== 'id')
      .map((field): Text => {
        if (!field.isReference) return fc.constant(field.name)
        if (depth === 0) return fc.constant('__typename')
        const child = known(this.#material.schema.types, field.typeName)
        const values = field.isList
          ? this.#arguments(child, false).map((text) => `(${text})`)
          : fc.constant('')
        return fc
          .tuple(values, this.#selection(child, depth - 1))
          .map(([text, selection]) => `${field.name}${text} { ${selection} }`)
      })
    const field = fc.oneof(fc.constant('__typename'), ...fields)
    return fc
      .uniqueArray(field, { minLength: 1, maxLength: 3, selector: (text) => /\w+/.exec(text)?.[0] })
      .map((texts) => `id ${texts.join(' ')}`)
  }

  #arguments(type: EntityType, isRoot: boolean): Text {
    const condition = fc.oneof(...this.#conditions(type, true))
    const pair = joined([condition, condition], ' }, { ')
    const where = fc.oneof(
      condition,
      pair.map((text) => `or: [{ ${text} }]`),
      pair.map((text) => `and: [{ ${text} }]`),
    )
    const order = fc.tuple(
      fc.constantFrom(...this.#orders(type, isRoot).filter((by) => !type.fields.get(by)?.isList)),
      fc.constantFrom('asc', 'desc'),
    )
    return joined(
      [
        fc.integer({ min: 1, max: 4 }).map((first) => `first: ${first}`),
        fc.constantFrom('', '', '', 'skip: 1'),
        maybe(order.map(([by, to]) => `orderBy: ${by}, orderDirection: ${to}`)),
        maybe(where.map((text) => `where: { ${text} }`)),
      ],
      ', ',
    )
  }

  /** Graph Node leaves ties unbroken when it sorts by a child's id, so no answer is the right one. */
  #orders(type: EntityType, withChildren: boolean): string[] {
    const values = this.#api.getType(`${type.name}_orderBy`)
    return (isEnumType(values) ? values.getValues() : [])
      .map(({ name }) => name)
      .filter((name) => !name.endsWith('__id') && (withChildren || !name.includes('__')))
  }

  /** One for each field of the type's filter. */
  #conditions(type: EntityType, withChildren: boolean): Text[] {
    const input = this.#api.getType(`${type.name}_filter`)
    const keys = isInputObjectType(input) ? Object.values(input.getFields()) : []
    return keys.flatMap(({ name: key, type: operandType }): Text[] => {
      if (key === '_change_block') {
        return [this.#block().map((text) => `_change_${text.replace('number', 'number_gte')}`)]
      }
      const field = type.fields.get(key.split('_')[0] ?? '')
      if (!field) return []
      if (!key.endsWith('_')) {
        return [this.#operand(type, field, key, operandType).map((text) => `${key}: ${text}`)]
      }
      if (!withChildren) return []
      const inner = this.#conditions(known(this.#material.schema.types, field.typeName), false)
      return [fc.oneof(...inner).map((text) => `${key}: { ${text} }`)]
    })
  }

  #operand(type: EntityType, field: Field, key: string, operandType: GraphQLInputType): Text {
    const one = this.#sample(type, field.name).map((value) => {
      if (field.enumValues || getNamedType(operandType).name === 'Int') return String(value)
      return literal(typeof value === 'string' && !field.isList ? partOf(value, key, field) : value)
    })
    if (!isListType(getNullableType(operandType))) return one
    return fc.array(one, { minLength: 1, maxLength: 2 }).map((items) => `[${items.join(', ')}]`)
  }

  #sample(type: EntityType, field: string): fc.Arbitrary<unknown> {
    const values = this.#material.samples.get(type.name)?.get(field) ?? []
    return fc.constantFrom(...(values.length > 0 ? values : ['0x00']))
  }
}

/** For the filters that match a part of a value. */
function partOf(value: string, key: string, field: Field): string {
  if (!/_contains|_with/.test(key)) return value
  if (field.kind === 'Bytes') return `0x${value.slice(2).slice(-2)}`
  const characters = [...value]
  const part = (key.includes('starts') ? characters.slice(0, 2) : characters.slice(-3)).join('')
  return key.endsWith('_nocase') ? part.toUpperCase() : part
}
