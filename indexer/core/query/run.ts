import type { SubgraphSchema } from '../schema/model.ts'
import type { Snapshot, StoreReader } from '../store/reader.ts'
import type { Block } from '../store/types.ts'
import type { Hex } from '../values/value.ts'
import { Api } from './api.ts'
import { Budget } from './budget.ts'
import { type QueryError, queryErrorsOf, storeError } from './errors.ts'
import { commaSeparated, Gaps } from './json-text.ts'
import { DEFAULT_MAX_SKIP } from './limits.ts'
import { type FieldGroup, groupByBlock, locateBlock } from './request/block.ts'
import { readDocument } from './request/document.ts'
import { inputFromJson } from './request/input.ts'
import { selectRoot } from './request/selection.ts'
import { answerGroup, type Outcome } from './root.ts'

export interface QueryRequest {
  readonly query: string
  readonly variables?: Readonly<Record<string, unknown>> | null
}

export interface QueryOptions {
  /** Caps `skip`, as public endpoints do. */
  readonly maxSkip?: number
  /** Blocks of the chain that the store has no whole record of, for `block: { hash }`. */
  readonly blocks?: readonly Block[]
}

/** A request that has been read, and can be answered whenever the store is ready. */
interface PreparedQuery {
  /** The hashes by which it names blocks. */
  readonly hashes: readonly Hex[]
  /** The answer's JSON text, all of it from one snapshot of the store. */
  run(options?: QueryOptions): string
}

/** Each costs a request to the chain. */
const MAX_BLOCK_LOOKUPS = 20

const apis = new WeakMap<SubgraphSchema, Api>()

/** Answers a GraphQL request as Graph Node would, in JSON text. */
export function runQuery(
  store: StoreReader,
  request: QueryRequest,
  options?: QueryOptions,
): string {
  return prepareQuery(store, request).run(options)
}

/** Like `runQuery`, but asks `findBlock` for the blocks that it names and the store has no whole record of. */
export async function runQueryOnChain(
  store: StoreReader,
  request: QueryRequest,
  findBlock: (hash: Hex) => Promise<Block | null> | undefined,
  maxSkip?: number,
): Promise<string> {
  const query = prepareQuery(store, request)
  const unrecorded = query.hashes.filter((hash) => !store.blockByHash(hash)?.parentHash)
  const found = await Promise.all(unrecorded.slice(0, MAX_BLOCK_LOOKUPS).map(findBlock))
  return query.run({ maxSkip, blocks: found.flatMap((block) => block ?? []) })
}

function prepareQuery(store: StoreReader, request: QueryRequest): PreparedQuery {
  const api = apis.get(store.schema) ?? new Api(store.schema)
  apis.set(store.schema, api)
  try {
    const given = Object.entries(request.variables ?? {})
    const variables = new Map(given.map(([name, json]) => [name, inputFromJson(json)]))
    const groups = groupByBlock(selectRoot(api, readDocument(request.query), variables))
    const hashes = groups.flatMap(({ constraint }) =>
      constraint.kind === 'hash' ? [constraint.value] : [],
    )
    const run = (options: QueryOptions = {}): string =>
      store.read((snapshot) => {
        try {
          return answerText(answerGroups(api, store, snapshot, groups, options))
        } catch (error) {
          return errorText(queryErrorsOf(error))
        }
      })
    return { hashes: [...new Set(hashes)], run }
  } catch (error) {
    const text = errorText(queryErrorsOf(error))
    return { hashes: [], run: () => text }
  }
}

export function errorText(errors: readonly QueryError[]): string {
  return answerText([{ errors }])
}

function answerGroups(
  api: Api,
  store: StoreReader,
  snapshot: Snapshot,
  groups: readonly FieldGroup[],
  { maxSkip = DEFAULT_MAX_SKIP, blocks = [] }: QueryOptions,
): Outcome[] {
  const { schema, layout, definition } = store
  const { deployment } = definition
  const head = store.head()
  if (!head) {
    throw storeError(
      `query execution failed: Subgraph \`${deployment}\` has not started syncing yet. Wait for it to ingest a few blocks before querying it`,
    )
  }
  const firstError = store.firstErrorBlock()
  const budget = new Budget()
  return groups
    .map((group) => ({ group, block: locateBlock(store, head, group.constraint, blocks) }))
    .map(({ group, block }) => {
      const isHead = block.number === head.number
      const view = { schema, layout, snapshot, block: block.number, isHead }
      // A fatal error lies just past the head, and matters to whoever asks for the present.
      const isPresent = ['latest', 'number_gte'].includes(group.constraint.kind)
      const hasIndexingErrors = firstError !== null && (isPresent || firstError <= block.number)
      const meta = { block, deployment, hasIndexingErrors }
      return answerGroup({ api, view, meta, budget, maxSkip, gaps: new Gaps() }, group)
    })
}

function answerText(outcomes: readonly Outcome[]): string {
  const data = outcomes.flatMap((outcome) => outcome.data ?? [])
  const errors = outcomes.flatMap((outcome) => outcome.errors)
  return `{${commaSeparated([
    ...(data.length > 0 ? [`"data":{${commaSeparated(data)}}`] : []),
    ...(errors.length > 0 ? [`"errors":${JSON.stringify(errors)}`] : []),
  ])}}`
}
