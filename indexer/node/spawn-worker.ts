import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { Worker, type WorkerOptions } from 'node:worker_threads'

/** Starts `<name>.worker.ts`, which lies beside the module whose URL is `caller`. */
export function spawnWorker(name: string, caller: string, options: WorkerOptions): Worker {
  // The build puts the worker beside the bundle. As source, it needs the TypeScript loader.
  if (!caller.endsWith('.ts')) return new Worker(new URL(`${name}.worker.js`, caller), options)
  const tsx = pathToFileURL(createRequire(caller).resolve('tsx/package.json'))
  const loader = JSON.stringify(new URL('dist/esm/api/index.mjs', tsx))
  const entry = JSON.stringify(new URL(`${name}.worker.ts`, caller))
  const code = `import(${loader}).then((tsx) => tsx.register() && import(${entry}))`
  return new Worker(code, { ...options, eval: true, execArgv: [] })
}
