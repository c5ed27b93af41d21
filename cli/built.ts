import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Hex } from 'viem'

// This file runs from cli/ as source, and from dist/node/ as part of the bundle.
const dist = fileURLToPath(
  new URL(import.meta.url.endsWith('.ts') ? '../dist' : '..', import.meta.url),
)

/** The path of something that the build made. */
export function built(...segments: string[]): string {
  const path = join(dist, ...segments)
  if (!existsSync(path)) throw new Error(`${path} is missing. Run "npm run build".`)
  return path
}

export interface Artifact {
  bytecode: Hex
  deployedBytecode: Hex
  compilerVersion?: string
}

export function artifact(name: 'Turnout' | 'DemoDollar' | 'DemoPaymaster'): Artifact {
  return JSON.parse(readFileSync(built('contracts', `${name}.json`), 'utf8'))
}
