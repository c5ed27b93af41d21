import { spawn } from 'node:child_process'
import { root } from './root.ts'

export interface ExecOptions {
  cwd?: string
  env?: Record<string, string>
  /** Hold the output back, and show it only on failure. */
  quiet?: boolean
}

/** Runs a program to its end, and throws unless it exits with zero. */
export function exec(program: string, args: string[], options: ExecOptions = {}): Promise<void> {
  const child = spawn(program, args, {
    cwd: options.cwd ?? root,
    env: { ...process.env, GRAPH_SKIP_NEW_VERSION_CHECK: 'true', ...options.env },
    stdio: options.quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit',
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream?.on('data', (chunk: Buffer) => {
      output += chunk
    })
  }
  return new Promise((resolve, reject) => {
    child.on('error', reject)
    child.on('close', (code, signal) => {
      if (code === 0) return resolve()
      const command = [program, ...args].join(' ')
      reject(new Error(`${output}\n${command} failed with ${code ?? signal}`.trim()))
    })
  })
}
