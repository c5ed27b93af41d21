import type { Plugin } from 'vite'

/**
 * Apollo only prints and walks queries, which graphql.web does in a fraction of graphql's bytes, and
 * those are in the first script. Anything else that imports graphql gets the whole of it.
 */
export function smallGraphql(): Plugin {
  return {
    name: 'small-graphql',
    apply: 'build',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^graphql$/ },
      handler(_, importer) {
        return importer?.includes('/@apollo/client/') ? this.resolve('@0no-co/graphql.web') : null
      },
    },
  }
}
