// The few checks that Graph Node makes with GraphQL validation off, which is its default.
import { Kind, OperationTypeNode, type SelectionSetNode } from 'graphql'
import { baseTypeName } from '../../schema/ast.ts'
import type { Api } from '../api.ts'
import { LimitError, QueryError } from '../errors.ts'
import { LIMITS } from '../limits.ts'
import { locationOf } from '../syntax/parse.ts'
import type { QueryDocument } from './document.ts'

export function validate(api: Api, { operation, fragments }: QueryDocument): void {
  if (operation.operation !== OperationTypeNode.QUERY) {
    const kind = operation.operation === OperationTypeNode.MUTATION ? 'Mutations' : 'Subscriptions'
    throw new QueryError(`Not supported: ${kind} are not supported`)
  }
  const errors: QueryError[] = []
  const openFragments = new Set<string>()
  let visited = 0

  function checkSet(type: string, set: SelectionSetNode, depth: number): void {
    if (depth >= LIMITS.depth) {
      throw new QueryError(`query has a depth that exceeds the limit of \`${LIMITS.depth}\``)
    }
    if (!api.composite(type)) {
      errors.push(new QueryError(`Failed to resolve named type \`${type}\``))
      return
    }
    for (const node of set.selections) {
      if (++visited > LIMITS.fields) {
        throw new LimitError(`query selects more than the limit of \`${LIMITS.fields}\` fields`)
      }
      if (node.kind === Kind.INLINE_FRAGMENT) {
        checkSet(node.typeCondition?.name.value ?? type, node.selectionSet, depth + 1)
      } else if (node.kind === Kind.FRAGMENT_SPREAD) {
        checkSpread(node.name.value, depth)
      } else {
        const definition = api.field(type, node.name.value)
        const inner = definition && baseTypeName(definition.type)
        if (inner === undefined) {
          const message = `Type \`${type}\` has no field \`${node.name.value}\``
          errors.push(new QueryError(message, locationOf(node)))
        } else if (node.selectionSet && api.composite(inner)) {
          checkSet(inner, node.selectionSet, depth + 1)
        }
      }
    }
  }

  function checkSpread(name: string, depth: number): void {
    if (openFragments.has(name)) {
      throw new QueryError(`query has fragment cycle including \`${name}\``)
    }
    const fragment = fragments.get(name)
    if (!fragment) {
      errors.push(new QueryError(`fragment \`${name}\` is not defined`))
      return
    }
    openFragments.add(name)
    checkSet(fragment.typeCondition.name.value, fragment.selectionSet, depth + 1)
    openFragments.delete(name)
  }

  checkSet('Query', operation.selectionSet, 0)
  if (errors.length > 0) throw new AggregateError(errors)
}
