import { site } from '@/domain/site.ts'
import { askAnyEndpoint, askEndpoint } from '@/graph/endpoints.ts'
import type { GraphData } from '@/graph/request.ts'

/** The subgraph being explored. */
export interface Source {
  /** Undefined for the index that runs in this browser. */
  url: string | undefined
  /** Whether it was named by URL, rather than being the site's own. */
  isForeign: boolean
  ask: <Data = GraphData>(query: string) => Promise<Data>
}

/** Untyped queries, since the schema is known only at run time. They never touch the app's caches. */
export function sourceAt(url: string | undefined): Source {
  return {
    url: url ?? site().subgraphUrls[0],
    isForeign: url !== undefined,
    ask: async <Data>(query: string) =>
      (await (url
        ? askEndpoint(url, { query, variables: {} })
        : askAnyEndpoint({ query, variables: {} }))) as Data,
  }
}
