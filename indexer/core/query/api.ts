import {
  type DirectiveDefinitionNode,
  type DocumentNode,
  type FieldDefinitionNode,
  introspectionTypes,
  isTypeDefinitionNode,
  Kind,
  parse,
  printType,
  type TypeDefinitionNode,
} from 'graphql'
import { apiDocument } from '../schema/api-schema.ts'
import { type CompositeNode, isComposite } from '../schema/ast.ts'
import { STANDARD_SDL } from '../schema/built-ins.ts'
import type { SubgraphSchema } from '../schema/model.ts'

/** Graph Node's introspection is older than `@oneOf`. */
const INTROSPECTION_SDL = introspectionTypes
  .map(printType)
  .join('\n')
  .replace('isOneOf: Boolean', '')

const IMPLICIT = parse(
  `${STANDARD_SDL} ${INTROSPECTION_SDL}
  type __Implicit { __typename: String!, __schema: __Schema!, __type(name: String!): __Type }`,
  { noLocation: true },
)

const directivesOf = ({ definitions }: DocumentNode): DirectiveDefinitionNode[] =>
  definitions.filter((node) => node.kind === Kind.DIRECTIVE_DEFINITION)

/** A subgraph's API schema, arranged for look-up. */
export class Api {
  readonly schema: SubgraphSchema
  readonly types: ReadonlyMap<string, TypeDefinitionNode>
  readonly directives: readonly DirectiveDefinitionNode[]
  readonly #fields = new Map<string, ReadonlyMap<string, FieldDefinitionNode>>()

  constructor(schema: SubgraphSchema) {
    const document = apiDocument(schema)
    const definitions = [...IMPLICIT.definitions, ...document.definitions]
    this.schema = schema
    this.types = new Map(
      definitions.filter(isTypeDefinitionNode).map((node) => [node.name.value, node]),
    )
    // The schema's own come first, before `@skip` and `@include`.
    const own = directivesOf(schema.document).length
    this.directives = directivesOf(document).toSpliced(own, 0, ...directivesOf(IMPLICIT))
    for (const node of definitions.filter(isComposite)) {
      this.#fields.set(
        node.name.value,
        new Map(node.fields?.map((each) => [each.name.value, each])),
      )
    }
  }

  /** The object type or interface of that name. */
  composite(name: string): CompositeNode | undefined {
    const node = this.types.get(name)
    return isComposite(node) ? node : undefined
  }

  field(type: string, name: string): FieldDefinitionNode | undefined {
    const isImplicit = name === '__typename' || (type === 'Query' && name.startsWith('__'))
    return this.#fields.get(isImplicit ? '__Implicit' : type)?.get(name)
  }

  /** The object types that a value of this type can have. */
  members(type: string): readonly string[] {
    return this.schema.types.get(type)?.members ?? [type]
  }
}
