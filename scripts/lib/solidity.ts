import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { posix } from 'node:path'
import type { Abi, Hex } from 'viem'
import { fromRoot } from './root.ts'

export interface Artifact {
  abi: Abi
  bytecode: Hex
  deployedBytecode: Hex
}

export interface CompilerInput {
  language: 'Solidity'
  sources: Record<string, { content: string }>
  settings: object
}

export interface Compilation {
  artifacts: Record<string, Artifact>
  /** Standard JSON with every import inlined, as explorers want it. */
  input: CompilerInput
  compilerVersion: string
}

export interface CompileOptions {
  /** On by default. Off compiles several times faster. */
  optimize?: boolean
  /** Changes what the compiler is given for a file. */
  edit?: (path: string, source: string) => string
}

interface CompilerOutput {
  errors?: { severity: string; formattedMessage: string }[]
  contracts: Record<
    string,
    Record<string, { abi: Abi; evm: Record<'bytecode' | 'deployedBytecode', { object: string }> }>
  >
}

function collectSources(path: string, sources: CompilerInput['sources']): void {
  if (sources[path]) return
  const file = path.startsWith('@') ? fromRoot('node_modules', path) : fromRoot(path)
  // Line endings would change the metadata hash, and with it the CREATE2 address.
  const content = readFileSync(file, 'utf8').replaceAll('\r\n', '\n')
  sources[path] = { content }
  for (const [, target = ''] of content.matchAll(/^import\s[^"]*"([^"]+)"/gm)) {
    collectSources(target.startsWith('.') ? posix.join(path, '..', target) : target, sources)
  }
}

/** Compiles files, given as paths from the root, with the npm build of solc. */
export function compileSolidity(
  paths: string[],
  evmVersion: 'paris' | 'cancun',
  { optimize = true, edit }: CompileOptions = {},
): Compilation {
  const solc: { compile(input: string): string; version(): string } = createRequire(
    import.meta.url,
  )('solc')
  const sources: CompilerInput['sources'] = {}
  for (const path of paths) collectSources(path, sources)
  for (const [path, source] of Object.entries(sources)) {
    source.content = edit?.(path, source.content) ?? source.content
  }
  const selection = { '*': ['abi', 'evm.bytecode.object', 'evm.deployedBytecode.object'] }
  const input: CompilerInput = {
    language: 'Solidity',
    sources,
    settings: {
      evmVersion,
      optimizer: { enabled: optimize, runs: 1000 },
      outputSelection: Object.fromEntries(paths.map((path) => [path, selection])),
    },
  }
  const output: CompilerOutput = JSON.parse(solc.compile(JSON.stringify(input)))
  const errors = output.errors?.filter(({ severity }) => severity === 'error') ?? []
  if (errors.length > 0) throw new Error(errors.map((error) => error.formattedMessage).join('\n'))

  const artifacts: Record<string, Artifact> = {}
  for (const [name, { abi, evm }] of Object.values(output.contracts).flatMap(Object.entries)) {
    artifacts[name] = {
      abi,
      bytecode: `0x${evm.bytecode.object}`,
      deployedBytecode: `0x${evm.deployedBytecode.object}`,
    }
  }
  return { artifacts, input, compilerVersion: solc.version() }
}
