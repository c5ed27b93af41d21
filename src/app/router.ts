import { createHashHistory, createRouter, type Router } from '@tanstack/react-router'
import { parseSearch, stringifySearch } from '@/domain/search-params.ts'
import { routeTree } from '@/routeTree.gen.ts'
import { Crash, NotFound } from './RouteErrors.tsx'

type AppRouter = Router<typeof routeTree>

export function createAppRouter(): AppRouter {
  return createRouter({
    routeTree,
    // With the route in the hash, any file server, subpath or IPFS gateway can serve the app.
    history: createHashHistory(),
    parseSearch,
    stringifySearch,
    defaultPreload: 'intent',
    scrollRestoration: true,
    defaultNotFoundComponent: NotFound,
    defaultErrorComponent: Crash,
  })
}

declare module '@tanstack/react-router' {
  interface Register {
    router: AppRouter
  }
}
