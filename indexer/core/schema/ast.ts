import {
  type ConstDirectiveNode,
  type ConstValueNode,
  type InterfaceTypeDefinitionNode,
  Kind,
  type NameNode,
  type ObjectTypeDefinitionNode,
  type TypeNode,
} from 'graphql'

export type CompositeNode = ObjectTypeDefinitionNode | InterfaceTypeDefinitionNode

interface HasDirectives {
  readonly directives?: readonly ConstDirectiveNode[]
}

export function isComposite(node: { kind: Kind } | undefined): node is CompositeNode {
  return node?.kind === Kind.OBJECT_TYPE_DEFINITION || node?.kind === Kind.INTERFACE_TYPE_DEFINITION
}

export function nameNode(value: string): NameNode {
  return { kind: Kind.NAME, value }
}

export function baseTypeName(type: TypeNode): string {
  return type.kind === Kind.NAMED_TYPE ? type.name.value : baseTypeName(type.type)
}

/** How many lists wrap the named type. */
export function listDepth(type: TypeNode): number {
  if (type.kind === Kind.NAMED_TYPE) return 0
  return listDepth(type.type) + (type.kind === Kind.LIST_TYPE ? 1 : 0)
}

export function findDirective(node: HasDirectives, name: string): ConstDirectiveNode | undefined {
  return node.directives?.find((directive) => directive.name.value === name)
}

export function directiveArgument(
  node: HasDirectives,
  directive: string,
  argument: string,
): ConstValueNode | undefined {
  return findDirective(node, directive)?.arguments?.find(({ name }) => name.value === argument)
    ?.value
}
