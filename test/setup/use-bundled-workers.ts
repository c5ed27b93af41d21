// The indexer's threads start from a bundle, as they do in the command. From source, each would
// first spend a second on loading TypeScript.
import { pathToFileURL } from 'node:url'
import { inject, vi } from 'vitest'

vi.mock('../../indexer/node/spawn-worker.ts', async (original) => {
  const { spawnWorker } = await original<typeof import('../../indexer/node/spawn-worker.ts')>()
  const beside = `${pathToFileURL(inject('workerFolder'))}/`
  return { spawnWorker: (name, _caller, options) => spawnWorker(name, beside, options) }
})
