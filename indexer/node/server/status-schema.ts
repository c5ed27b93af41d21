/** The part of Graph Node's index-node API that this indexer answers, under the same names. */
export const STATUS_SDL = `
  scalar BigInt
  scalar Bytes

  type Query {
    indexingStatuses(subgraphs: [String!]): [SubgraphIndexingStatus!]!
    indexingStatusesForSubgraphName(subgraphName: String!): [SubgraphIndexingStatus!]!
    indexingStatusForCurrentVersion(subgraphName: String!): SubgraphIndexingStatus
    "Always null: a new version replaces the old one at once."
    indexingStatusForPendingVersion(subgraphName: String!): SubgraphIndexingStatus
    subgraphFeatures(subgraphId: String!): SubgraphFeatures!
    blockHashFromNumber(network: String!, blockNumber: Int!): Bytes
    apiVersions(subgraphId: String!): [ApiVersion!]!
    "The Graph Node release whose behaviour this indexer follows."
    version: Version!
  }

  type SubgraphIndexingStatus {
    subgraph: String!
    synced: Boolean!
    health: Health!
    fatalError: SubgraphError
    nonFatalErrors: [SubgraphError!]!
    chains: [ChainIndexingStatus!]!
    entityCount: BigInt!
    node: String
    paused: Boolean
    historyBlocks: Int!
  }

  enum Health { healthy unhealthy failed }

  type SubgraphError { message: String!, block: Block, handler: String, deterministic: Boolean! }

  ${['interface ChainIndexingStatus', 'type EthereumIndexingStatus implements ChainIndexingStatus']
    .map(
      (declaration) => `${declaration} {
        network: String!
        chainHeadBlock: Block
        earliestBlock: EarliestBlock
        latestBlock: Block
        lastHealthyBlock: Block
      }`,
    )
    .join('\n')}

  type Block { hash: Bytes!, number: BigInt! }
  type EarliestBlock { hash: Bytes! @deprecated(reason: "Always 0x0."), number: BigInt! }

  type SubgraphFeatures {
    specVersion: String!
    apiVersion: String
    features: [Feature!]!
    dataSources: [String!]!
    handlers: [String!]!
    network: String
  }

  enum Feature {
    nonFatalErrors grafting fullTextSearch ipfsOnEthereumContracts aggregations
    declaredEthCalls immutableEntities bytesAsIds
  }

  type ApiVersion { version: String! }
  type Version { version: String!, commit: String! }
`
