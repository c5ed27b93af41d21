import type { RequestListener } from 'node:http'
import {
  buildSchema,
  execute,
  FieldsOnCorrectTypeRule,
  type GraphQLSchema,
  NoFragmentCyclesRule,
  parse,
  validate,
} from 'graphql'
import { blockAt } from '../../core/chain/find-block.ts'
import { reasonOf } from '../../core/errors.ts'
import { type Subgraph, sourcesOf } from '../../core/manifest/types.ts'
import { storeDefinitionOf } from '../../core/sync/store-definition.ts'
import type { BlockPointer, SubgraphError } from '../../core/types.ts'
import type { Deployment } from '../deployment.ts'
import type { Registry } from '../registry.ts'
import { graphiqlPage } from './graphiql.ts'
import { jsonReply, OPEN_TO_PAGES, replying } from './http.ts'
import { BadRequest, readRequest } from './query-request.ts'
import { STATUS_SDL } from './status-schema.ts'

const ALL_HISTORY = 2 ** 31 - 1
const MAX_TOKENS = 2000

/** Graph Node's status API leaves the `0x` off a block's hash. */
const blockView = (block: BlockPointer | null): object | null =>
  block && { number: `${block.number}`, hash: block.hash.slice(2) }

const errorView = (error: SubgraphError): object => ({ ...error, block: blockView(error.block) })

function statusView(deployment: Deployment): object {
  const status = deployment.status()
  const { fatalError, latestBlock } = status
  const chain = {
    __typename: 'EthereumIndexingStatus',
    network: status.network,
    chainHeadBlock: blockView(status.chainHeadBlock),
    earliestBlock: { number: `${status.earliestBlock}`, hash: '0x0' },
    latestBlock: blockView(latestBlock),
    lastHealthyBlock: fatalError && blockView(latestBlock),
  }
  return {
    ...status,
    subgraph: status.deployment,
    fatalError: fatalError && errorView(fatalError),
    nonFatalErrors: status.nonFatalErrors.map(errorView),
    chains: [chain],
    entityCount: () => `${deployment.reader?.entityCount() ?? 0}`,
    node: 'default',
    historyBlocks: Math.min(
      storeDefinitionOf(deployment.subgraph).historyBlocks ?? ALL_HISTORY,
      ALL_HISTORY,
    ),
  }
}

function featuresView({ manifest, network }: Subgraph): object {
  const sources = sourcesOf(manifest).map(([, source]) => source)
  const handlers = sources.flatMap(({ mapping }) => [
    ...mapping.eventHandlers.map(() => 'event'),
    ...mapping.callHandlers.map(() => 'call'),
    ...mapping.blockHandlers.map(({ filter }) =>
      filter ? `block_filter_${filter.kind}` : 'block',
    ),
    ...(mapping.handler ? ['offchain'] : []),
  ])
  return {
    specVersion: manifest.specVersion,
    apiVersion: sources[0]?.mapping.apiVersion,
    features: manifest.features.map((name) =>
      name.replace('nonDeterministicIpfs', 'ipfsOnEthereumContracts'),
    ),
    dataSources: [...new Set(sources.map(({ kind }) => kind))],
    handlers: [...new Set(handlers)],
    network,
  }
}

function rootOf(registry: Registry): object {
  const named = ({ subgraphName }: { subgraphName: string }): object[] => {
    const deployment = registry.byName(subgraphName)
    return deployment ? [statusView(deployment)] : []
  }
  return {
    indexingStatuses: ({ subgraphs }: { subgraphs?: string[] | null }) =>
      [...registry.deployments]
        .filter(([id]) => !subgraphs?.length || subgraphs.includes(id))
        .map(([, deployment]) => statusView(deployment)),
    indexingStatusesForSubgraphName: named,
    indexingStatusForCurrentVersion: (args: { subgraphName: string }) => named(args)[0],
    subgraphFeatures: async ({ subgraphId }: { subgraphId: string }) =>
      featuresView(
        registry.deployments.get(subgraphId)?.subgraph ?? (await registry.load(subgraphId)),
      ),
    blockHashFromNumber: async ({
      network,
      blockNumber,
    }: {
      network: string
      blockNumber: number
    }) => {
      const chain = registry.chainFor(network)
      return chain && (await blockAt(chain.rpc, blockNumber))?.hash.slice(2)
    },
    apiVersions: [{ version: '1.0.0' }],
    version: { version: '0.44.0', commit: 'turnout' },
  }
}

export function createStatusHandler(registry: Registry): RequestListener {
  const rootValue = rootOf(registry)
  let schema: GraphQLSchema | undefined
  return replying(async (request) => {
    const path = request.url?.split('?')[0]?.replace(/\/$/, '')
    if (request.method === 'OPTIONS') return { body: '' }
    if (path === '') return { headers: { 'content-type': 'text/plain' }, body: 'OK' }
    if (path !== '/graphql' && path !== '/graphql/playground') {
      return jsonReply({ error: 'The status API is at /graphql' }, 404)
    }
    if (request.method !== 'POST') {
      return {
        headers: { 'content-type': 'text/html; charset=utf-8' },
        body: graphiqlPage('/graphql'),
      }
    }
    try {
      const { query, variables } = await readRequest(request)
      schema ??= buildSchema(STATUS_SDL)
      const document = parse(query, { maxTokens: MAX_TOKENS })
      // Graph Node does not validate either, beyond what it needs to answer.
      const errors = validate(schema, document, [FieldsOnCorrectTypeRule, NoFragmentCyclesRule])
      if (errors.length > 0) return jsonReply({ errors })
      return jsonReply(await execute({ schema, document, rootValue, variableValues: variables }))
    } catch (error) {
      return jsonReply(
        { errors: [{ message: reasonOf(error) }] },
        error instanceof BadRequest ? 400 : 200,
      )
    }
  }, OPEN_TO_PAGES)
}
