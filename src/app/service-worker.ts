// Built into sw.js by scripts/vite/service-worker.ts. It answers for the site's own files and for
// nothing else, so RPC and subgraph traffic never passes through it.

/** All but `id` are paths from the site's folder; `id` is a hash of their contents. */
declare const RELEASE: { id: string; files: string[]; indexFiles: string[]; entry: string }

// TypeScript's worker types cannot share a project with its DOM types.
interface WorkerEvent {
  request: Request
  waitUntil(work: Promise<unknown>): void
  respondWith(response: Promise<Response>): void
}
declare const self: {
  /** What `turnout deploy` and `publish` put before this script: a hash of the brand, and its files. */
  BRAND?: { id: string; files: string[] }
  registration: { scope: string }
  clients: { claim(): Promise<void> }
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void
}

const PAGE = 'index.html'
const CONFIG = 'config.json'
const EVENT_PAGE = /^e\/(0x[\da-f]{64})\/(index\.html)?$/
/** A venue's network often hangs rather than fails. */
const PATIENCE_MS = 4000
const SECOND_CHANCE_MS = 1000

const { scope } = self.registration
// Several sites can share an origin, as they do on an IPFS gateway.
const cachePrefix = `turnout:v1:${scope} `
const brand = self.BRAND ?? { id: '', files: [] }
const cacheName = cachePrefix + RELEASE.id + brand.id
const files = [...new Set([...RELEASE.files, ...brand.files.map(encodeURI)])]

const isAsset = (path: string): boolean => path.startsWith('assets/')

let pageCameFromCache = false

async function fetchFresh(path: string): Promise<Response> {
  const response = await fetch(scope + path, { cache: 'no-cache' })
  if (!response.ok) throw new Error(`${path} could not be fetched: ${response.status}.`)
  // Copied, because a browser will not open a page from a response that was redirected.
  return new Response(await response.blob(), { headers: response.headers })
}

/** The index's files are large, and a site with a subgraph service may never need them. */
function hasOnlyBrowserIndex(config: Response): Promise<boolean> {
  return config
    .clone()
    .json()
    .then(
      ({ subgraphUrls }) => !subgraphUrls?.length,
      () => false,
    )
}

/** All or nothing: the last release stays in use until this one is whole. */
async function install(): Promise<void> {
  const page = await fetchFresh(PAGE)
  if (!(await page.clone().text()).includes(RELEASE.entry)) {
    throw new Error(`${PAGE} belongs to another release.`)
  }
  const cache = await caches.open(cacheName)
  const config = await fetchFresh(CONFIG)
  const paths = [...files, ...((await hasOnlyBrowserIndex(config)) ? RELEASE.indexFiles : [])]
  // Outside assets/, a file keeps its name when it changes, so the HTTP cache may have it wrong.
  await cache.addAll(
    paths.map(
      (path) => new Request(scope + path, { cache: isAsset(path) ? 'default' : 'no-cache' }),
    ),
  )
  await cache.put(scope + CONFIG, config)
  await cache.put(scope + PAGE, page)
  const older = (await copies()).filter((name) => name !== cacheName)
  await Promise.all(older.map((name) => caches.delete(name)))
}

/** Newest first. There is more than one only while a release is arriving. */
async function copies(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(cachePrefix)).reverse()
}

/**
 * From any release's copy, so that a new worker can wait until the site's tabs are closed. Taking over
 * at once, by `skipWaiting`, can hang a reload that meets the handover in Chromium.
 */
async function cached(path: string): Promise<Response | undefined> {
  for (const name of await copies()) {
    const hit = await caches.match(scope + path, { cacheName: name, ignoreVary: true })
    if (hit) return hit
  }
  return undefined
}

async function keepConfig(config: Response): Promise<void> {
  for (const name of await copies()) {
    await (await caches.open(name)).put(scope + CONFIG, config.clone())
  }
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

/** A published page that is out of reach, or has been taken down, gives way to the app's own. */
async function serveEventPage(request: Request, id: string): Promise<Response> {
  const response = await answered(fetch(request), PATIENCE_MS)
  return response && response.status !== 404
    ? response
    : Response.redirect(`${scope}#/events/${id}`)
}

/** A network that delivered the page is waited for, however slow: a stale config could misdirect money. */
async function serveConfig(): Promise<Response> {
  const live = fetch(scope + CONFIG, { cache: 'no-cache' })
  const response = await answered(live, pageCameFromCache ? SECOND_CHANCE_MS : undefined)
  // A full disk must not keep the page from opening.
  if (response?.ok) await keepConfig(response).catch(() => {})
  return response ?? (await cached(CONFIG)) ?? live
}

function serve(request: Request): Promise<Response> | undefined {
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return undefined
  const [path = ''] = request.url.slice(scope.length).split(/[?#]/)
  if (request.mode === 'navigate' && (path === '' || path === PAGE)) return servePage(request)
  const eventId = request.mode === 'navigate' && EVENT_PAGE.exec(path)?.[1]
  if (eventId) return serveEventPage(request, eventId)
  if (path === CONFIG) return serveConfig()
  const ours = isAsset(path) || files.includes(path)
  return ours ? cached(path).then((hit) => hit ?? fetch(request)) : undefined
}

self.addEventListener('install', (event) => event.waitUntil(install()))
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()))
self.addEventListener('fetch', (event) => {
  const response = serve(event.request)
  if (response) event.respondWith(response)
})

export {}
