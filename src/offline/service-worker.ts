// Built into sw.js by scripts/vite/service-worker.ts. It answers for the site's own files and for
// nothing else, so RPC and subgraph traffic never passes through it.

/** `files` and `entry` are paths from the site's folder; `id` is a hash of their contents. */
declare const RELEASE: { id: string; files: string[]; entry: string }

// TypeScript's worker types cannot share a project with its DOM types.
interface WorkerEvent {
  request: Request
  waitUntil(work: Promise<unknown>): void
  respondWith(response: Promise<Response>): void
}
declare const self: {
  registration: { scope: string }
  clients: { claim(): Promise<void> }
  skipWaiting(): Promise<void>
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void
}

const PAGE = 'index.html'
const CONFIG = 'config.json'
/** A venue's network often hangs rather than fails. */
const PATIENCE_MS = 4000
const SECOND_CHANCE_MS = 1000

const { scope } = self.registration
// Several sites can share an origin, as they do on an IPFS gateway.
const cachePrefix = `turnout:v1:${scope} `
const cacheName = cachePrefix + RELEASE.id

let pageCameFromCache = false

async function fetchFresh(path: string): Promise<Response> {
  const response = await fetch(scope + path, { cache: 'no-cache' })
  if (!response.ok) throw new Error(`${path} could not be fetched: ${response.status}.`)
  // Copied, because a browser will not open a page from a response that was redirected.
  return new Response(await response.blob(), { headers: response.headers })
}

/** All or nothing: the last release stays in use until this one is whole. */
async function install(): Promise<void> {
  const page = await fetchFresh(PAGE)
  if (!(await page.clone().text()).includes(RELEASE.entry)) {
    throw new Error(`${PAGE} belongs to another release.`)
  }
  const cache = await caches.open(cacheName)
  await cache.addAll(RELEASE.files.map((path) => scope + path))
  await cache.put(scope + CONFIG, await fetchFresh(CONFIG))
  await cache.put(scope + PAGE, page)
  await self.skipWaiting()
}

async function activate(): Promise<void> {
  const older = (name: string): boolean => name.startsWith(cachePrefix) && name !== cacheName
  await Promise.all((await caches.keys()).filter(older).map((name) => caches.delete(name)))
  await self.clients.claim()
}

function cached(path: string): Promise<Response | undefined> {
  return caches.match(scope + path, { cacheName, ignoreVary: true })
}

/** Undefined if the server is out of reach, is failing, or takes longer than `patienceMs`. */
function answered(request: Promise<Response>, patienceMs?: number): Promise<Response | undefined> {
  return new Promise((resolve) => {
    if (patienceMs) setTimeout(resolve, patienceMs, undefined)
    request.then(
      (response) => resolve(response.status < 500 ? response : undefined),
      () => resolve(undefined),
    )
  })
}

async function servePage(request: Request): Promise<Response> {
  const live = fetch(request, { cache: 'no-cache' })
  const response = await answered(live, PATIENCE_MS)
  pageCameFromCache = !response
  return response ?? (await cached(PAGE)) ?? live
}

/** A network that delivered the page is waited for, however slow: a stale config could misdirect money. */
async function serveConfig(): Promise<Response> {
  const live = fetch(scope + CONFIG, { cache: 'no-cache' })
  const response = await answered(live, pageCameFromCache ? SECOND_CHANCE_MS : undefined)
  if (response?.ok) {
    const copy = response.clone()
    // A full disk must not keep the page from opening.
    await caches
      .open(cacheName)
      .then((cache) => cache.put(scope + CONFIG, copy))
      .catch(() => {})
  }
  return response ?? (await cached(CONFIG)) ?? live
}

function serve(request: Request): Promise<Response> | undefined {
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return undefined
  const [path = ''] = request.url.slice(scope.length).split(/[?#]/)
  if (request.mode === 'navigate' && (path === '' || path === PAGE)) return servePage(request)
  if (path === CONFIG) return serveConfig()
  if (RELEASE.files.includes(path)) return cached(path).then((hit) => hit ?? fetch(request))
  return undefined
}

self.addEventListener('install', (event) => event.waitUntil(install()))
self.addEventListener('activate', (event) => event.waitUntil(activate()))
self.addEventListener('fetch', (event) => {
  const response = serve(event.request)
  if (response) event.respondWith(response)
})

export {}
