import {
  type ArgumentNode,
  type FieldNode,
  isExecutableDefinitionNode,
  Kind,
  parse,
  parseValue,
  print,
  valueFromASTUntyped,
  visit,
} from 'graphql'

export interface GraphRequest {
  operationName?: string
  query: string
  variables?: Record<string, unknown>
}

export interface RootField {
  name: string
  /** Its key in the answer. */
  key: string
  block: { number?: number; number_gte?: number; hash?: string }
}

function describe(field: FieldNode, { variables }: GraphRequest): RootField {
  const argument = field.arguments?.find(({ name }) => name.value === 'block')
  const block = (argument && valueFromASTUntyped(argument.value, variables)) ?? {}
  return { name: field.name.value, key: (field.alias ?? field.name).value, block }
}

function rootNodes(document: ReturnType<typeof parse>): FieldNode[] {
  return document.definitions
    .filter(isExecutableDefinitionNode)
    .filter((node) => !('typeCondition' in node) || node.typeCondition.name.value === 'Query')
    .flatMap(({ selectionSet }) => selectionSet.selections)
    .filter((node): node is FieldNode => node.kind === Kind.FIELD)
    .filter(({ name }) => !name.value.startsWith('__'))
}

export function rootFields(request: GraphRequest): RootField[] {
  return rootNodes(parse(request.query)).map((field) => describe(field, request))
}

export function asksForPresent({ block }: RootField): boolean {
  return block.number == null && block.hash == null
}

/** The same request, with whatever asked for the present asking for that block. */
export function pinPresent(request: GraphRequest, block: number): GraphRequest {
  const document = parse(request.query)
  const present = rootNodes(document).filter((node) => asksForPresent(describe(node, request)))
  const pin: ArgumentNode = {
    kind: Kind.ARGUMENT,
    name: { kind: Kind.NAME, value: 'block' },
    value: parseValue(`{ number: ${block} }`),
  }
  const pinned = visit(document, {
    Field(node) {
      if (!present.includes(node)) return
      const others = node.arguments?.filter(({ name }) => name.value !== 'block') ?? []
      return { ...node, arguments: [...others, pin] }
    },
  })
  return { ...request, query: print(pinned) }
}

export function largestSkip({ query, variables }: GraphRequest): number {
  let largest = 0
  visit(parse(query), {
    Argument({ name, value }) {
      if (name.value !== 'skip') return
      largest = Math.max(largest, Number(valueFromASTUntyped(value, variables) ?? 0))
    },
  })
  return largest
}
