import { createRequire } from 'node:module'
import { globSync } from 'tinyglobby'
import { type ExecOptions, exec } from './exec.ts'
import { fromRoot, root } from './root.ts'

/** The npm package's own launcher exits with zero whatever forge does, so it is never used. */
function forgeBinary(): string {
  const arch = process.arch === 'x64' ? 'amd64' : process.arch
  const file = process.platform === 'win32' ? 'forge.exe' : 'forge'
  return createRequire(import.meta.url).resolve(
    `@foundry-rs/forge-${process.platform}-${arch}/bin/${file}`,
  )
}

/** Runs forge with the npm compiler, and throws unless it exits with zero. */
export function forge(args: string[], options: ExecOptions = {}): Promise<void> {
  return exec(forgeBinary(), args, {
    ...options,
    env: { FOUNDRY_SOLC: fromRoot('scripts/lib/solc-shim.js'), ...options.env },
  })
}

/** Runs the Solidity tests, and fails if a gas figure differs from the committed snapshot. */
export function testContracts(options: ExecOptions = {}): Promise<void> {
  return forge(['test'], { ...options, env: { FORGE_SNAPSHOT_CHECK: 'true', ...options.env } })
}

/** Fails on unformatted Solidity and on any lint warning. */
export async function checkContracts(): Promise<void> {
  const examples = globSync('examples/*/*.sol', { cwd: root })
  await forge(['fmt', '--check', 'contracts', ...examples])
  await forge(['lint', '--deny', 'warnings', 'contracts/src', 'contracts/demo', ...examples])
}
