import { type ChildProcess, spawn } from 'node:child_process'
import { mkdtempSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { rpc } from '../rpc.ts'

export const LOCAL_CHAIN_ID = 31337

export interface AnvilOptions {
  /** 0, the default, takes any free port. */
  port?: number
  chainId?: number
  /** The genesis block's time, in Unix seconds. */
  timestamp?: number
  args?: string[]
}

export interface Anvil {
  url: string
  pid: number
  /** Resolves when the process has ended, for whatever reason. */
  exited: Promise<void>
  close(): Promise<void>
}

/** The npm package's own launcher leaves anvil running when it is killed, so it is never used. */
function anvilBinary(): string {
  const name = `@foundry-rs/anvil-${process.platform}-${process.arch.replace('x64', 'amd64')}`
  const file = process.platform === 'win32' ? 'anvil.exe' : 'anvil'
  try {
    return createRequire(import.meta.url).resolve(`${name}/bin/${file}`)
  } catch (cause) {
    throw new Error(`The local chain needs ${name}. Install without --omit=optional.`, { cause })
  }
}

// Its input closes when this process ends, even by `kill -9`, which no handler here would see.
const WATCHDOG = `
  const [pid, folder] = process.argv.slice(1)
  let alive = true
  process.stdin.on('data', () => { alive = false }).on('close', () => {
    try { if (alive) process.kill(Number(pid), 'SIGKILL') } catch {}
    require('node:fs').rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
  })`

function guard(anvil: ChildProcess, scratch: string): Promise<void> {
  const watchdog = spawn(process.execPath, ['-e', WATCHDOG, String(anvil.pid), scratch], {
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { ...process.env, NODE_OPTIONS: '' },
    detached: true,
    windowsHide: true,
  })
  watchdog.stdin.on('error', () => {})
  const anvilEnded = new Promise((resolve) => anvil.once('close', resolve))
  const watchdogEnded = new Promise((resolve) => watchdog.once('close', resolve))
  return anvilEnded.then(async () => {
    watchdog.stdin.end('ended')
    await watchdogEnded
  })
}

function listeningUrl(anvil: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = ''
    let errors = ''
    const read = (chunk: Buffer): void => {
      output += chunk
      const address = /Listening on (\S+)\s/.exec(output)?.[1]
      if (!address) return
      anvil.stdout?.off('data', read).resume()
      resolve(`http://${address}`)
    }
    anvil.stdout?.on('data', read)
    anvil.stderr?.on('data', (chunk: Buffer) => {
      errors = (errors + chunk).slice(-2000)
    })
    anvil.once('error', reject)
    anvil.once('close', () => reject(new Error(`anvil did not start. ${errors}`.trim())))
  })
}

/** Starts anvil on loopback. It ends with this process, however that ends. */
export async function startAnvil(options: AnvilOptions = {}): Promise<Anvil> {
  const { port = 0, chainId = LOCAL_CHAIN_ID, timestamp, args = [] } = options
  const binary = anvilBinary()
  const scratch = mkdtempSync(join(tmpdir(), 'turnout-anvil-'))
  const flags = ['--host', '127.0.0.1', '--port', port, '--chain-id', chainId]
  if (timestamp !== undefined) flags.push('--timestamp', timestamp)
  const anvil = spawn(binary, [...flags.map(String), '--cache-path', scratch, ...args], {
    stdio: ['ignore', 'pipe', 'pipe'],
    // Out of the terminal's process group, or Ctrl-C would end it before the chain is saved.
    detached: true,
    windowsHide: true,
    env: { ...process.env, NO_COLOR: '1', FOUNDRY_DISABLE_NIGHTLY_WARNING: '1' },
  })
  const exited = guard(anvil, scratch)
  const url = await listeningUrl(anvil)
  await rpc(url, 'anvil_setLoggingEnabled', [false])
  return {
    url,
    pid: anvil.pid ?? 0,
    exited,
    close() {
      anvil.kill('SIGKILL')
      return exited
    },
  }
}
