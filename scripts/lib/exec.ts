import { spawn } from 'node:child_process'
import { fromRoot, root } from './root.ts'

export interface ExecOptions {
  cwd?: string
  env?: Record<string, string>
  /** Hold the output back, and show it only on failure. */
  quiet?: boolean
  /** Sees the output as it is shown. */
  onOutput?: (text: string) => void
}

/** Runs a program to its end, and throws unless it exits with zero. */
export function exec(program: string, args: string[], options: ExecOptions = {}): Promise<void> {
  const child = spawn(program, args, {
    cwd: options.cwd ?? root,
    env: { ...process.env, GRAPH_SKIP_NEW_VERSION_CHECK: 'true', ...options.env },
    stdio: options.quiet || options.onOutput ? ['ignore', 'pipe', 'pipe'] : 'inherit',
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream?.on('data', (chunk: Buffer) => {
      options.onOutput?.(String(chunk))
      if (options.quiet) output += chunk
      else process.stdout.write(chunk)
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

/** Runs npm, which on Windows is a script that only a shell can start. */
export function npm(args: string[], options?: ExecOptions): Promise<void> {
  const script = process.env.npm_execpath
  return script?.endsWith('npm-cli.js')
    ? exec(process.execPath, [script, ...args], options)
    : exec('npm', args, options)
}

/** Runs a script of an installed package, given by its path under `node_modules`. */
export function tool(path: string, args: string[], options?: ExecOptions): Promise<void> {
  return exec(process.execPath, [fromRoot('node_modules', path), ...args], options)
}
