/** What GraphQL itself defines. Tools add these, so the printed schema leaves them out. */
export const STANDARD_SDL = `
scalar Boolean
scalar ID
scalar Int
scalar Float
scalar String
directive @skip(if: Boolean!) on FIELD | FRAGMENT_SPREAD | INLINE_FRAGMENT
directive @include(if: Boolean!) on FIELD | FRAGMENT_SPREAD | INLINE_FRAGMENT
`

/** The types that Graph Node's API has for every subgraph. */
export const SHARED_SDL = `
directive @entity on OBJECT
directive @subgraphId(id: String!) on OBJECT
directive @derivedFrom(field: String!) on FIELD_DEFINITION

"A decimal number of up to 34 significant digits, as a string."
scalar BigDecimal
"Hexadecimal with a 0x prefix."
scalar Bytes
"An integer of any size, as a string."
scalar BigInt
"A 64-bit integer, as a string."
scalar Int8
"Microseconds since the Unix epoch, as a string."
scalar Timestamp

"The state of the index."
type _Meta_ {
  "The block that was read. When it was asked for by number, only its number is given."
  block: _Block_!
  "The CID of the subgraph's manifest."
  deployment: String!
  "Whether a handler had failed by this block."
  hasIndexingErrors: Boolean!
}
type _Block_ { hash: Bytes, number: Int!, timestamp: Int, parentHash: Bytes }

"Keeps the entities last written at or after a block."
input BlockChangedFilter { number_gte: Int! }
"The block to read: by hash, by number, or the latest provided that it has reached number_gte."
input Block_height { hash: Bytes, number: Int, number_gte: Int }
"Whether to give data from a subgraph in which a handler has failed."
enum _SubgraphErrorPolicy_ { allow, deny }
enum OrderDirection { asc, desc }
enum Aggregation_interval { hour, day }
enum Aggregation_current { exclude, include }

enum LogLevel { CRITICAL, ERROR, WARNING, INFO, DEBUG }
type _Log_ {
  id: String!
  subgraphId: String!
  timestamp: String!
  level: LogLevel!
  text: String!
  arguments: [_LogArgument_!]!
  meta: _LogMeta_!
}
type _LogArgument_ { key: String!, value: String! }
type _LogMeta_ { module: String!, line: Int!, column: Int! }
`

export const SHARED_QUERY_FIELDS = `
  "How far the index has got, and whether it is healthy."
  _meta(block: Block_height): _Meta_
  "Empty unless the node keeps mapping logs. The embedded indexer does not."
  _logs(
    level: LogLevel, from: String, to: String, search: String,
    first: Int = 100, skip: Int = 0, orderDirection: OrderDirection = desc
  ): [_Log_!]!
`
