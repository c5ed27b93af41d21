// Like Graph Node, this lists types by name, leaves out its own, and marks nothing as deprecated.
import {
  type InputValueDefinitionNode,
  Kind,
  type NameNode,
  print,
  type StringValueNode,
  type TypeDefinitionNode,
  type TypeNode,
} from 'graphql'
import type { Api } from './api.ts'
import type { Plain, PlainObject } from './plain.ts'

interface Described {
  readonly name: NameNode
  readonly description?: StringValueNode
}

export function describeSchema(api: Api): PlainObject {
  return {
    queryType: describeType(api, 'Query'),
    types: () =>
      [...api.types.keys()]
        .filter((name) => !name.startsWith('__'))
        .sort()
        .map((name) => describeType(api, name)),
    directives: api.directives.map((node) => ({
      ...basics(node),
      locations: node.locations.map(({ value }) => value),
      args: describeInputs(api, node.arguments),
    })),
  }
}

export function describeType(api: Api, name: string): Plain {
  const node = name.startsWith('__') ? undefined : api.types.get(name)
  return node && { ...basics(node), ...details(api, node) }
}

function basics({ name, description }: Described): PlainObject {
  return { name: name.value, description: description?.value, isDeprecated: false }
}

function details(api: Api, node: TypeDefinitionNode): PlainObject {
  const described = (names: readonly string[]) => (): Plain =>
    names.map((name) => describeType(api, name))
  switch (node.kind) {
    case Kind.OBJECT_TYPE_DEFINITION:
    case Kind.INTERFACE_TYPE_DEFINITION: {
      const fields = (): Plain =>
        node.fields?.map((field) => ({
          ...basics(field),
          args: describeInputs(api, field.arguments),
          type: describeReference(api, field.type),
        }))
      if (node.kind === Kind.INTERFACE_TYPE_DEFINITION) {
        const members = api.members(node.name.value)
        return { kind: 'INTERFACE', fields, possibleTypes: members[0] && described(members) }
      }
      const interfaces = node.interfaces?.map(({ name }) => name.value) ?? []
      return { kind: 'OBJECT', fields, interfaces: described(interfaces) }
    }
    case Kind.ENUM_TYPE_DEFINITION:
      return { kind: 'ENUM', enumValues: () => node.values?.map(basics) }
    case Kind.INPUT_OBJECT_TYPE_DEFINITION:
      return { kind: 'INPUT_OBJECT', inputFields: describeInputs(api, node.fields) }
    default:
      return { kind: 'SCALAR' }
  }
}

function describeInputs(api: Api, nodes: readonly InputValueDefinitionNode[] = []): Plain {
  return () =>
    nodes.map((node) => ({
      ...basics(node),
      type: describeReference(api, node.type),
      defaultValue: node.defaultValue && print(node.defaultValue),
    }))
}

function describeReference(api: Api, type: TypeNode): Plain {
  if (type.kind === Kind.NAMED_TYPE) return () => describeType(api, type.name.value)
  const kind = type.kind === Kind.LIST_TYPE ? 'LIST' : 'NON_NULL'
  return { kind, ofType: describeReference(api, type.type) }
}
