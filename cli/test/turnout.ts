import { type ChildProcess, spawn } from 'node:child_process'
import { mkdtempSync, readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { built } from '../built.ts'
import type { StackAddresses } from '../local/stack.ts'

export interface Finished {
  code: number | null
  output: string
}

export interface Running {
  child: ChildProcess
  output(): string
  finished: Promise<Finished>
}

export interface SpawnOptions {
  env?: Record<string, string>
  cwd?: string
  /** Another copy of the command than this checkout's. */
  bin?: string
  /** Lead a process group, as a command in a terminal does. */
  detached?: boolean
}

export function scratchDir(): string {
  return mkdtempSync(join(tmpdir(), 'turnout-test-'))
}

/** Starts the bundled command, with none of the caller's own TURNOUT_ settings. */
export function spawnTurnout(args: string[], options: SpawnOptions = {}): Running {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('TURNOUT_'))
  const child = spawn(process.execPath, [options.bin ?? built('node', 'turnout.js'), ...args], {
    cwd: options.cwd,
    detached: options.detached,
    env: { ...Object.fromEntries(inherited), NODE_OPTIONS: '', ...options.env },
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream?.on('data', (chunk) => {
      output += chunk
    })
  }
  const finished = new Promise<Finished>((resolve) => {
    child.on('close', (code) => resolve({ code, output }))
  })
  return { child, output: () => output, finished }
}

export function runTurnout(args: string[], options?: SpawnOptions): Promise<Finished> {
  return spawnTurnout(args, options).finished
}

export interface RunningStack extends Running {
  addresses: StackAddresses
  stop(signal?: NodeJS.Signals): Promise<Finished>
}

/** `turnout start` on free ports, once it says that it is ready. */
export async function startTurnout(
  dataDir: string,
  flags: string[] = [],
  options?: SpawnOptions,
): Promise<RunningStack> {
  const running = spawnTurnout(['start', '--data-dir', dataDir, '--port', '0', ...flags], options)
  await new Promise<void>((resolve, reject) => {
    running.child.stdout?.on('data', () => /^Turnout is ready/m.test(running.output()) && resolve())
    running.finished.then(({ output }) => reject(new Error(`turnout start ended:\n${output}`)))
  })
  return {
    ...running,
    addresses: JSON.parse(readFileSync(join(dataDir, 'stack.json'), 'utf8')),
    stop(signal = 'SIGINT') {
      running.child.kill(signal)
      return running.finished
    },
  }
}
