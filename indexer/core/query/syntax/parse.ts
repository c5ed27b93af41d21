// Graph Node's parser accepts other texts than graphql-js does, and words and places its errors
// differently. This one agrees with it, and gives graphql-js's tree.
import {
  type ArgumentNode,
  type ConstValueNode,
  type DirectiveNode,
  type ExecutableDefinitionNode,
  Kind,
  type NamedTypeNode,
  type NameNode,
  OperationTypeNode,
  type SelectionNode,
  type SelectionSetNode,
  type TypeNode,
  type ValueNode,
  type VariableDefinitionNode,
} from 'graphql'
import { nameNode } from '../../schema/ast.ts'
import { type Location, NOWHERE, QueryError } from '../errors.ts'
import { literalOf } from './literals.ts'
import { type Token, Tokens } from './tokens.ts'

const A_DEFINITION = '{, query, mutation, subscription or fragment'
const A_VALUE = 'IntValue, FloatValue, StringValue, BlockString, true, false, null or Name'

const locations = new WeakMap<object, Location>()

/** Where a field or a variable's definition starts. */
export function locationOf(node: object): Location {
  return locations.get(node) ?? NOWHERE
}

/** Throws a `QueryError` at the first fault. */
export function parseQuery(text: string): ExecutableDefinitionNode[] {
  return new Parser(text).document()
}

class Parser {
  readonly #tokens: Tokens
  #token: Token

  constructor(text: string) {
    this.#tokens = new Tokens(text)
    this.#token = this.#tokens.next()
  }

  document(): ExecutableDefinitionNode[] {
    const definitions = this.#many(() => this.#definition())
    if (definitions.length === 0) this.#fail(A_DEFINITION, true)
    const { kind, at } = this.#token
    if (kind === 'Invalid') throw new QueryError('Expected end of input', at)
    return kind === 'End' ? definitions : this.#fail('end of input')
  }

  #definition(): ExecutableDefinitionNode | undefined {
    if (this.#take('fragment')) {
      const name = this.#name()
      this.#expect('on')
      const typeCondition = this.#namedType()
      return { kind: Kind.FRAGMENT_DEFINITION, name, typeCondition, ...this.#body() }
    }
    const kind = Kind.OPERATION_DEFINITION
    if (this.#is('{')) return { kind, operation: OperationTypeNode.QUERY, ...this.#body() }
    const operation = Object.values(OperationTypeNode).find((each) => this.#take(each))
    if (!operation) return undefined
    if (this.#token.kind === 'Name') this.#name()
    else if (!this.#is('(', '@', '{')) this.#fail('{, Name, (, $, :, = or )', true)
    const variableDefinitions = this.#take('(')
      ? this.#some(() => this.#variable(), '$', ')', '$, Name, :, = or )')
      : []
    return { kind, operation, variableDefinitions, ...this.#body() }
  }

  #variable(): VariableDefinitionNode | undefined {
    const { at } = this.#token
    if (!this.#take('$')) return undefined
    const variable = { kind: Kind.VARIABLE, name: this.#name() } as const
    this.#expect(':')
    const type = this.#type()
    const defaultValue = this.#take('=') ? (this.#value(true) as ConstValueNode) : undefined
    return located({ kind: Kind.VARIABLE_DEFINITION, variable, type, defaultValue }, at)
  }

  #type(): TypeNode {
    let type: TypeNode
    if (this.#take('[')) {
      type = { kind: Kind.LIST_TYPE, type: this.#type() }
      this.#expect(']')
    } else type = this.#token.kind === 'Name' ? this.#namedType() : this.#fail('Name or [', true)
    return this.#take('!') ? { kind: Kind.NON_NULL_TYPE, type } : type
  }

  #body(): { directives: DirectiveNode[]; selectionSet: SelectionSetNode } {
    return { directives: this.#directives(), selectionSet: this.#selectionSet() }
  }

  #selectionSet(): SelectionSetNode {
    if (!this.#take('{')) this.#fail('{', true)
    return {
      kind: Kind.SELECTION_SET,
      selections: this.#some(() => this.#selection(), 'Name', '}'),
    }
  }

  #selection(): SelectionNode | undefined {
    if (this.#take('...')) return this.#fragment()
    const { kind, at } = this.#token
    if (kind !== 'Name') return undefined
    const first = this.#name()
    const names = this.#take(':') ? { alias: first, name: this.#name() } : { name: first }
    const rest = { arguments: this.#arguments(), directives: this.#directives() }
    const selectionSet = this.#is('{') ? this.#selectionSet() : undefined
    return located({ kind: Kind.FIELD, ...names, ...rest, selectionSet }, at)
  }

  #fragment(): SelectionNode {
    const typeCondition = this.#take('on') ? this.#namedType() : undefined
    if (typeCondition || this.#is('@', '{')) {
      return { kind: Kind.INLINE_FRAGMENT, typeCondition, ...this.#body() }
    }
    if (this.#token.kind !== 'Name') this.#fail('{, on or Name', true)
    return { kind: Kind.FRAGMENT_SPREAD, name: this.#name(), directives: this.#directives() }
  }

  #directives(): DirectiveNode[] {
    return this.#many(() =>
      this.#take('@')
        ? { kind: Kind.DIRECTIVE, name: this.#name(), arguments: this.#arguments() }
        : undefined,
    )
  }

  #arguments(): ArgumentNode[] {
    if (!this.#take('(')) return []
    return this.#some(() => this.#pair(Kind.ARGUMENT, false), 'Name', ')', 'Name, : or )')
  }

  #pair<const K>(
    kind: K,
    isConst: boolean,
  ): { kind: K; name: NameNode; value: ValueNode } | undefined {
    if (this.#token.kind !== 'Name') return undefined
    const name = this.#name()
    this.#expect(':')
    return { kind, name, value: this.#value(isConst) }
  }

  #value(isConst: boolean): ValueNode {
    return this.#valueIfAny(isConst) ?? this.#fail(A_VALUE, true)
  }

  #valueIfAny(isConst: boolean): ValueNode | undefined {
    if (!isConst && this.#take('$')) return { kind: Kind.VARIABLE, name: this.#name() }
    if (this.#take('[')) {
      const values = this.#many(() => this.#valueIfAny(isConst))
      this.#expect(']')
      return { kind: Kind.LIST, values }
    }
    if (this.#take('{')) {
      const fields = this.#many(() => this.#pair(Kind.OBJECT_FIELD, isConst))
      this.#expect('}', 'Name, : or }')
      return { kind: Kind.OBJECT, fields }
    }
    const literal = literalOf(this.#token)
    if (literal) this.#token = this.#tokens.next()
    return literal
  }

  #namedType(): NamedTypeNode {
    return { kind: Kind.NAMED_TYPE, name: this.#name() }
  }

  #name(): NameNode {
    const { kind, text } = this.#token
    if (kind !== 'Name') this.#fail('Name')
    this.#token = this.#tokens.next()
    return nameNode(text)
  }

  #many<T>(item: () => T | undefined): T[] {
    const items: T[] = []
    for (let next = item(); next !== undefined; next = item()) items.push(next)
    return items
  }

  /** One or more items, then the closing bracket. */
  #some<T>(item: () => T | undefined, first: string, close: string, after = close): T[] {
    const items = this.#many(item)
    if (items.length === 0) this.#fail(first, close === '}')
    this.#expect(close, after)
    return items
  }

  #is(...texts: string[]): boolean {
    return this.#token.kind !== 'TooDeep' && texts.includes(this.#token.text)
  }

  #take(text: string): boolean {
    if (!this.#is(text)) return false
    this.#token = this.#tokens.next()
    return true
  }

  #expect(text: string, expected = text): void {
    if (!this.#take(text)) this.#fail(expected)
  }

  /** At the start of a construct, Graph Node also takes a bad token for the end of the text. */
  #fail(expected: string, isStart = false): never {
    const { kind, text, at } = this.#token
    const isToken = kind !== 'End' && kind !== 'Invalid' && kind !== 'TooDeep'
    const lines = [
      isToken && `Unexpected \`${text}[${kind}]\``,
      kind === 'Invalid' && `Unexpected ${text}`,
      (kind === 'End' || (isStart && !isToken)) && 'Unexpected end of input',
      `Expected ${expected}`,
      kind === 'TooDeep' && 'Recursion limit exceeded',
    ]
    throw new QueryError(lines.filter(Boolean).join('\n'), at)
  }
}

function located<const T extends object>(node: T, at: Location): T {
  locations.set(node, at)
  return node
}
