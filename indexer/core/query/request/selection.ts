import {
  type ArgumentNode,
  type DirectiveNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type InlineFragmentNode,
  Kind,
  type SelectionSetNode,
  type TypeNode,
} from 'graphql'
import { baseTypeName } from '../../schema/ast.ts'
import { known } from '../../schema/model.ts'
import type { Api } from '../api.ts'
import { LimitError, type Location, QueryError } from '../errors.ts'
import { LIMITS } from '../limits.ts'
import { locationOf } from '../syntax/parse.ts'
import { coerceArguments, coerceVariables } from './coerce.ts'
import type { QueryDocument } from './document.ts'
import { type InputObject, inputFromNode, sizeOf } from './input.ts'
import { validate } from './validate.ts'

export interface SelectedField {
  /** Its name in the answer. */
  readonly key: string
  readonly name: string
  readonly type: TypeNode
  readonly arguments: InputObject
  readonly location: Location
  readonly selection: Selection
}

/** For each object type that a value may have, the fields wanted of it, by key. */
export type Selection = ReadonlyMap<string, ReadonlyMap<string, SelectedField>>

type OpenSelection = Map<string, Map<string, SelectedField>>

interface Scope {
  readonly api: Api
  readonly fragments: QueryDocument['fragments']
  readonly variables: InputObject
  argumentSize: number
}

const NOTHING: Selection = new Map()
const NO_ARGUMENTS: InputObject = new Map()

/** The query's root fields, with variables, directives and fragments all worked in. */
export function selectRoot(api: Api, document: QueryDocument, given: InputObject): SelectedField[] {
  const { operation, fragments } = document
  const variables = coerceVariables(api, operation.variableDefinitions ?? [], given)
  validate(api, document)
  const scope = { api, fragments, variables, argumentSize: 0 }
  return fieldsOf(expand(scope, operation.selectionSet, 'Query', ['Query']), 'Query')
}

export function fieldsOf(selection: Selection, type: string): SelectedField[] {
  return [...(selection.get(type)?.values() ?? [])]
}

function expand(
  scope: Scope,
  set: SelectionSetNode,
  type: string,
  members: readonly string[],
): Selection {
  const selection: OpenSelection = new Map(members.map((member) => [member, new Map()]))
  for (const node of set.selections) {
    if (node.kind === Kind.FIELD) {
      const field = expandField(scope, node, type)
      if (field) for (const fields of selection.values()) addField(fields, field)
    } else {
      // As in Graph Node, a directive on a spread has no effect, and one on its definition has.
      const fragment =
        node.kind === Kind.INLINE_FRAGMENT ? node : known(scope.fragments, node.name.value)
      mergeInto(selection, expandFragment(scope, fragment, type, members))
    }
  }
  return selection
}

function expandFragment(
  scope: Scope,
  node: InlineFragmentNode | FragmentDefinitionNode,
  outerType: string,
  members: readonly string[],
): Selection {
  if (isSkipped(scope, node.directives)) return NOTHING
  const type = node.typeCondition?.name.value ?? outerType
  const matching = scope.api.members(type).filter((member) => members.includes(member))
  return expand(scope, node.selectionSet, type, matching)
}

function expandField(scope: Scope, node: FieldNode, owner: string): SelectedField | undefined {
  const { api } = scope
  const name = node.name.value
  const definition = api.field(owner, name)
  if (!definition || (name !== '__typename' && isSkipped(scope, node.directives))) return undefined
  const values = definition.arguments?.length
    ? coerceArguments(api, definition.arguments, argumentsOf(scope, node.arguments))
    : NO_ARGUMENTS
  const type = baseTypeName(definition.type)
  let selection = NOTHING
  if (api.composite(type)) {
    // An object with nothing selected is left out of the answer.
    if (!node.selectionSet) return undefined
    selection = expand(scope, node.selectionSet, type, api.members(type))
  }
  return {
    key: node.alias?.value ?? name,
    name,
    type: definition.type,
    arguments: values,
    location: locationOf(node),
    selection,
  }
}

/** The first of two arguments with one name counts. */
function argumentsOf(scope: Scope, nodes: readonly ArgumentNode[] = []): InputObject {
  const { variables } = scope
  const values = new Map(
    nodes.toReversed().map(({ name, value }) => [name.value, inputFromNode(value, variables)]),
  )
  scope.argumentSize += sizeOf(values, LIMITS.argumentSize)
  if (scope.argumentSize <= LIMITS.argumentSize) return values
  throw new LimitError(
    `query has arguments larger than the limit of \`${LIMITS.argumentSize}\` characters`,
  )
}

function isSkipped(scope: Scope, directives: readonly DirectiveNode[] = []): boolean {
  return directives.some((directive) => {
    const condition = argumentsOf(scope, directive.arguments).get('if')
    const holds = condition === undefined || condition === true
    return directive.name.value === (holds ? 'skip' : 'include')
  })
}

/** Of two fields with one key, the first gives the name and arguments, and both the selection. */
function addField(fields: Map<string, SelectedField>, field: SelectedField): void {
  const earlier = fields.get(field.key)
  if (!earlier) fields.set(field.key, field)
  else if (field.selection.size > 0) {
    const selection = ownCopy(fields, earlier.selection)
    mergeInto(selection, field.selection)
    fields.set(field.key, { ...earlier, selection })
  }
}

const owners = new WeakMap<Selection, object>()

/** An interface's members share their fields' selections, so each copies one before changing it. */
function ownCopy(owner: object, selection: Selection): OpenSelection {
  if (owners.get(selection) === owner) return selection as OpenSelection
  const copy = new Map([...selection].map(([type, fields]) => [type, new Map(fields)]))
  owners.set(copy, owner)
  return copy
}

function mergeInto(selection: OpenSelection, other: Selection): void {
  for (const [type, fields] of other) {
    const target = selection.get(type)
    if (!target) {
      throw new QueryError(
        `invalid query: can not merge fields because type \`${type}\` showed up unexpectedly`,
      )
    }
    for (const field of fields.values()) addField(target, field)
  }
}
