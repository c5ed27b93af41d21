import { createRequire } from 'node:module'

/** The library's own types would give Node code the browser's globals. */
interface Renderer {
  renderGraphiQL(options: { title: string; endpoint: string; defaultQuery: string }): string
}

/** GraphiQL as one page, with its scripts and styles inside it. */
export function graphiqlPage(endpointPath: string): string {
  // Loaded on first use: it is several megabytes, which would slow every start.
  const renderer: Renderer = createRequire(import.meta.url)('@graphql-yoga/render-graphiql')
  return renderer.renderGraphiQL({
    title: 'GraphiQL',
    // The path is written into a script element.
    endpoint: endpointPath.replace(/[^\w/%.-]/g, encodeURIComponent),
    defaultQuery: '# Press Ctrl-Space for suggestions and Ctrl-Enter to run.\n{\n  __typename\n}\n',
  })
}
