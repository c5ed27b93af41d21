import { type SpawnOptions, spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'

export interface Started {
  /** Polls until `look` gives something. Rejects, with the program's output, if that ends first. */
  until<Found>(look: () => Promise<Found> | Found): Promise<NonNullable<Found>>
  output(): string
  /** The most memory it has held, in MB. Known on Linux only. */
  peakMemory(): number
  stop(): Promise<void>
}

const POLL_MS = 20

/** Runs a program in a process group of its own, so that stopping it stops its children too. */
export function start(program: string, args: string[], options: SpawnOptions = {}): Started {
  const child = spawn(program, args, {
    ...options,
    env: { ...process.env, NODE_OPTIONS: '', ...options.env },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: true,
  })
  let output = ''
  let running = true
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk: Buffer) => {
      output = (output + chunk).slice(-20_000)
    })
  }
  const interrupt = (): void => {
    if (running && child.pid) process.kill(-child.pid, 'SIGTERM')
  }
  process.once('exit', interrupt)
  const ended = new Promise<void>((resolve) => {
    child.once('close', () => {
      running = false
      process.off('exit', interrupt)
      resolve()
    })
  })
  return {
    async until(look) {
      for (; running; await sleep(POLL_MS)) {
        const found = await look()
        if (found) return found
      }
      throw new Error(`${program} ended:\n${output}`)
    },
    output: () => output,
    peakMemory() {
      if (process.platform !== 'linux') return Number.NaN
      const status = readFileSync(`/proc/${child.pid}/status`, 'utf8')
      return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1024
    },
    stop() {
      interrupt()
      return ended
    },
  }
}

export async function freePort(): Promise<number> {
  const server = createServer()
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address() as AddressInfo
  await new Promise((resolve) => server.close(resolve))
  return port
}
