// Graph Node's coercion differs from the specification's: a string serves as an enum value, and a
// single value does not serve as a list.
import {
  type InputValueDefinitionNode,
  Kind,
  type TypeNode,
  type VariableDefinitionNode,
} from 'graphql'
import { baseTypeName, isComposite } from '../../schema/ast.ts'
import type { Api } from '../api.ts'
import { type Location, mapAll, NOWHERE, QueryError } from '../errors.ts'
import { locationOf } from '../syntax/parse.ts'
import { EnumValue, type Input, type InputObject, inputFromNode, invalidArgument } from './input.ts'

/** Carries the part of a value that does not fit its type. */
class Misfit {
  readonly value: Input

  constructor(value: Input) {
    this.value = value
  }
}

export function coerceVariables(
  api: Api,
  definitions: readonly VariableDefinitionNode[],
  given: InputObject,
): InputObject {
  const variables: InputObject = new Map()
  const errors: QueryError[] = []
  for (const definition of definitions) {
    const { variable, type, defaultValue } = definition
    const name = variable.name.value
    const at = locationOf(definition)
    const base = api.types.get(baseTypeName(type))
    const value = given.has(name) ? given.get(name) : defaultValue && inputFromNode(defaultValue)
    if (!base || isComposite(base)) {
      errors.push(new QueryError(`Variable \`${name}\` must have an input type`, at))
    } else if (value !== undefined) {
      variables.set(name, coerceNamed(api, name, value, type, at))
    } else if (type.kind === Kind.NON_NULL_TYPE) {
      errors.push(new QueryError(`No value provided for required variable \`${name}\``, at))
    }
  }
  if (errors.length > 0) throw new AggregateError(errors)
  return variables
}

/** Fills in defaults. Arguments that the field does not have are dropped. */
export function coerceArguments(
  api: Api,
  definitions: readonly InputValueDefinitionNode[],
  given: InputObject,
): InputObject {
  const values: InputObject = new Map()
  mapAll(definitions, ({ name: { value: name }, type, defaultValue }) => {
    const value = given.has(name) ? given.get(name) : defaultValue && inputFromNode(defaultValue)
    if (value !== undefined) values.set(name, coerceNamed(api, name, value, type, NOWHERE))
    else if (type.kind === Kind.NON_NULL_TYPE) {
      throw new QueryError(`No value provided for required argument: \`${name}\``, NOWHERE)
    }
  })
  return values
}

function coerceNamed(api: Api, name: string, value: Input, type: TypeNode, at: Location): Input {
  const result = coerce(api, value, type)
  if (result instanceof Misfit) throw invalidArgument(name, result.value, at)
  return result
}

function coerce(api: Api, value: Input, type: TypeNode): Input | Misfit {
  if (type.kind === Kind.NON_NULL_TYPE) {
    return value === null ? new Misfit(null) : coerce(api, value, type.type)
  }
  if (value === null) return null
  if (type.kind === Kind.NAMED_TYPE) {
    return coerceToType(api, value, type.name.value) ?? new Misfit(value)
  }
  if (!Array.isArray(value)) return new Misfit(value)
  const items: Input[] = []
  for (const item of value) {
    const result = coerce(api, item, type.type)
    if (result instanceof Misfit) return result
    items.push(result)
  }
  return items
}

function coerceToType(api: Api, value: Input, name: string): Input | undefined {
  const definition = api.types.get(name)
  if (definition?.kind === Kind.ENUM_TYPE_DEFINITION) {
    const text = value instanceof EnumValue ? value.name : value
    const match = definition.values?.find((each) => each.name.value === text)
    return match && new EnumValue(match.name.value)
  }
  if (definition?.kind !== Kind.INPUT_OBJECT_TYPE_DEFINITION) return coerceScalar(value, name)
  if (!(value instanceof Map)) return undefined
  const fields: InputObject = new Map()
  for (const [key, item] of value) {
    const field = definition.fields?.find((each) => each.name.value === key)
    const result = field && coerce(api, item, field.type)
    if (result === undefined || result instanceof Misfit) return undefined
    fields.set(key, result)
  }
  return fields
}

function coerceScalar(value: Input, name: string): Input | undefined {
  const text = typeof value === 'string' ? value : undefined
  const textOrDigits = typeof value === 'bigint' ? String(value) : text
  switch (name) {
    case 'Boolean':
      return typeof value === 'boolean' ? value : undefined
    case 'Int':
      return typeof value === 'bigint' && BigInt.asIntN(32, value) === value ? value : undefined
    case 'String':
    case 'Bytes':
      return text
    case 'Timestamp':
      return text !== undefined && isTimestamp(text) ? text : undefined
    case 'ID':
    case 'Int8':
    case 'BigInt':
      return textOrDigits
    case 'BigDecimal':
      return typeof value === 'number' ? String(value) : textOrDigits
    default:
      return undefined
  }
}

/** The microseconds that Graph Node's calendar reaches, in the years -262143 and 262142. */
const TIMESTAMP_RANGE = [-8_334_601_228_800_000_000n, 8_210_266_876_799_999_999n] as const

function isTimestamp(text: string): boolean {
  if (!/^[+-]?\d{1,19}$/.test(text)) return false
  const micros = BigInt(text)
  const isWhole = micros >= 0n || micros % 1_000_000n === 0n
  return isWhole && micros >= TIMESTAMP_RANGE[0] && micros <= TIMESTAMP_RANGE[1]
}
