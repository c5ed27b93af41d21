// A slow phone for a page and its workers alike. Chromium's own throttle slows only the page's thread.
import { once } from 'node:events'
import { Worker as Thread } from 'node:worker_threads'
import type { BrowserContext, Page } from '@playwright/test'
import { CPU_SLOWDOWN, NETWORK } from '../app/slow-phone.ts'

const TURN_MS = 3

/** Stops the processes for three turns in four, until the first cell of `stop` is set. */
const DUTY_CYCLE = `
  const { pids, stop } = require('node:worker_threads').workerData
  const signal = (name) => pids.forEach((pid) => { try { process.kill(pid, name) } catch {} })
  for (let isOver = false; !isOver; ) {
    const start = performance.now()
    Atomics.wait(stop, 0, 0, ${TURN_MS})
    signal('SIGSTOP')
    isOver = Atomics.wait(stop, 0, 0, (performance.now() - start) * ${CPU_SLOWDOWN - 1}) !== 'timed-out'
    signal('SIGCONT')
  }`

async function rendererPids(context: BrowserContext): Promise<number[]> {
  const session = await context.browser()?.newBrowserCDPSession()
  const { processInfo = [] } = (await session?.send('SystemInfo.getProcessInfo')) ?? {}
  return processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id)
}

/** Slows the page's process during `work`, which must not take the page to another site. */
export async function onSlowDevice<T>(page: Page, work: () => Promise<T>): Promise<T> {
  const session = await page.context().newCDPSession(page)
  await session.send('Network.enable')
  await session.send('Network.emulateNetworkConditions', NETWORK)
  const stop = new Int32Array(new SharedArrayBuffer(4))
  const workerData = { pids: await rendererPids(page.context()), stop }
  const cycle = new Thread(DUTY_CYCLE, { eval: true, workerData, execArgv: [] })
  await once(cycle, 'online')
  try {
    return await work()
  } finally {
    Atomics.store(stop, 0, 1)
    Atomics.notify(stop, 0)
    await once(cycle, 'exit')
    await session.detach()
  }
}

/** Times a fixed sum, and a request for itself. */
export const PROBE_SCRIPT = `
  async function probe() {
    const start = performance.now()
    let sum = 0
    for (let turn = 0; turn < 2e8; turn++) sum = (sum * 31 + turn) | 0
    const summed = performance.now()
    await fetch(location.href, { cache: 'no-store' })
    postMessage({ sum, sumMs: summed - start, requestMs: performance.now() - summed })
  }
  probe()`

export interface Probe {
  sumMs: number
  requestMs: number
}

/** Runs `PROBE_SCRIPT`, which the page's site serves at `path`, in a worker. */
export function probeWorker(page: Page, path: string): Promise<Probe> {
  return page.evaluate(
    (path) =>
      new Promise<Probe>((resolve) => {
        new Worker(path).onmessage = ({ data }) => resolve(data)
      }),
    path,
  )
}
