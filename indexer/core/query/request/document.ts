import { type FragmentDefinitionNode, Kind, type OperationDefinitionNode } from 'graphql'
import { QueryError } from '../errors.ts'
import { parseQuery } from '../syntax/parse.ts'
import { wellFormed } from './input.ts'

export interface QueryDocument {
  readonly operation: OperationDefinitionNode
  readonly fragments: ReadonlyMap<string, FragmentDefinitionNode>
}

const MAX_CACHED = 200
const MAX_CACHED_LENGTH = 8192

/** An app sends the same few texts again and again. */
const cache = new Map<string, QueryDocument>()

export function readDocument(text: string): QueryDocument {
  const cached = cache.get(text)
  if (cached) return cached
  const definitions = parseQuery(wellFormed(text))
  const [operation, ...others] = definitions.filter(
    (node) => node.kind === Kind.OPERATION_DEFINITION,
  )
  // Graph Node never reads `operationName`, so a document can hold only one operation.
  if (!operation || others.length > 0) throw new QueryError('Operation name required')
  const fragments = definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
  const document = {
    operation,
    fragments: new Map(fragments.map((node) => [node.name.value, node])),
  }
  if (cache.size >= MAX_CACHED) cache.clear()
  if (text.length <= MAX_CACHED_LENGTH) cache.set(text, document)
  return document
}
