import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from '@playwright/test'
import { built } from '../../cli/built.ts'
import { SNAPSHOT_PATH, updateSnapshot } from '../../cli/snapshot/update.ts'
import { scratchDir } from '../../cli/test/turnout.ts'
import { type FromWorker, type Question, SAVED_DATABASE } from '../../indexer/browser/messages.ts'
import type { SnapshotInfo } from '../../indexer/core/snapshot/info.ts'
import { NO_FAULTS, startPublicNode } from './public-node/index.ts'
import type { Site } from './site.ts'

/** Has the site serve the snapshot in that folder. */
export function serveSnapshot(site: Site, folder: string): SnapshotInfo {
  for (const name of readdirSync(join(folder, 'snapshot')))
    site.serve(`snapshot/${name}`, readFileSync(join(folder, 'snapshot', name)))
  return JSON.parse(readFileSync(join(folder, SNAPSHOT_PATH), 'utf8'))
}

/** Gives the site a snapshot of the chain as it is now, or as it was at block `at`. */
export async function publishSnapshot(
  site: Site,
  anvilUrl: string,
  at?: number,
): Promise<SnapshotInfo> {
  const node = await startPublicNode(anvilUrl, NO_FAULTS)
  if (at !== undefined) node.inject('*', { head: at }, Number.POSITIVE_INFINITY)
  const folder = scratchDir()
  const snapshot = await updateSnapshot(folder, site.config, { rpcUrl: node.url }).finally(() =>
    node.close(),
  )
  snapshot.close()
  return serveSnapshot(site, folder)
}

/** The path of each store that the pages of a context download, as they do. */
export function watchDownloads(page: Page): string[] {
  const paths: string[] = []
  page.context().on('request', (request) => {
    if (request.url().endsWith('.bin')) paths.push(request.url().split('/').at(-1)!)
  })
  return paths
}

async function readSavedBlock(database: string): Promise<number | undefined> {
  if (!(await indexedDB.databases()).some(({ name }) => name === database)) return
  const opening = indexedDB.open(database)
  await new Promise((resolve) => opening.addEventListener('success', resolve))
  const reading = opening.result.transaction('stores').objectStore('stores').getAll()
  await new Promise((resolve) => reading.addEventListener('success', resolve))
  opening.result.close()
  return reading.result[0]?.block
}

interface OtherBrowserTab {
  run(work: typeof readSavedBlock, argument: string): Promise<number | undefined>
}

/** The block of the store that the browser has saved. */
export function savedBlock(page: Page | OtherBrowserTab): Promise<number | undefined> {
  return 'run' in page
    ? page.run(readSavedBlock, SAVED_DATABASE)
    : page.evaluate(readSavedBlock, SAVED_DATABASE)
}

export interface BareIndex {
  /** The answer's text. Rejects with the kind of failure and its message. */
  ask(query: string, atHead?: boolean): Promise<string>
}

/** The built app's index worker on an empty page, so that nothing else asks the node. */
export async function openBareIndex(page: Page, site: Site): Promise<BareIndex> {
  const script = readdirSync(built('app', 'assets')).find((name) => /^index-worker-/.test(name))
  const { chain, contract } = site.config
  const snapshotUrl = `${site.url}/${SNAPSHOT_PATH}`
  const settings = { snapshotUrl, rpcUrls: chain.rpcUrls, chainId: chain.id, contract }
  site.serve('empty.html', '<link rel="icon" href="data:,">')
  await page.goto(`${site.url}/empty.html`)
  const index = await page.evaluateHandle(
    ({ script, settings }) => {
      const worker = new Worker(`assets/${script}`)
      const waiting: ((reply: FromWorker) => void)[] = []
      worker.addEventListener('message', ({ data }) => waiting[data.id]?.(data))
      worker.postMessage({ settings })
      return { worker, waiting }
    },
    { script, settings },
  )
  return {
    async ask(query, atHead = true) {
      const question: Question = { kind: 'query', query, atHead }
      const reply = await index.evaluate(
        ({ worker, waiting }, question) =>
          new Promise<FromWorker>((resolve) =>
            worker.postMessage({ id: waiting.push(resolve) - 1, question }),
          ),
        question,
      )
      if ('failure' in reply) throw new Error(`${reply.failure}: ${reply.message}`)
      return (reply as { text: string }).text
    },
  }
}
