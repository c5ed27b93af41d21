import { ApolloClient, InMemoryCache } from '@apollo/client'
import { subgraphLink } from './link.ts'

/** The present, normalised so that every view of an entity agrees. */
export const liveClient: ApolloClient = new ApolloClient({
  link: subgraphLink,
  // A newer answer replaces an older one whole.
  cache: new InMemoryCache({ typePolicies: { _Meta_: { merge: false } } }),
  // A refresh must not join a request that was sent before the change.
  queryDeduplication: false,
  devtools: { enabled: false },
})

/** The past. An entity differs from block to block, so answers are kept by their arguments alone. */
export const historyClient: ApolloClient = new ApolloClient({
  link: subgraphLink,
  cache: new InMemoryCache({ dataIdFromObject: () => false }),
  devtools: { enabled: false },
})
