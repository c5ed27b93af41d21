import { rmSync } from 'node:fs'
import { basename } from 'node:path'
import type { BuildOptions } from 'esbuild'
import { globSync } from 'tinyglobby'
import { fromRoot, root } from '../lib/root.ts'
import type { Step } from '../lib/step.ts'
import { step as codegen } from './codegen.ts'
import { step as contracts } from './contracts.ts'
import { step as inbox } from './inbox.ts'

/** Bundled CommonJS packages call `require`, which an ES module lacks. */
const REQUIRE =
  "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);"

const shared: BuildOptions = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  external: ['libsql', '@graphql-yoga/render-graphiql', 'satori'],
  define: { 'process.env.NODE_ENV': '"production"' },
  banner: { js: REQUIRE },
  logLevel: 'warning',
}

/** Workers share no chunks with the command, so that each parses only what it uses. */
export async function bundleWorkers(outdir: string): Promise<void> {
  const { build } = await import('esbuild')
  const workers = globSync('{cli,indexer}/**/*.worker.ts', { cwd: root })
  await build({
    ...shared,
    outdir,
    entryPoints: workers.map((path) => ({ in: path, out: basename(path, '.ts') })),
    mainFields: ['module', 'main'],
  })
}

export const step: Step = {
  name: 'node',
  label: 'Bundling the turnout command',
  needs: [contracts, codegen, inbox],
  inputs: [
    '{cli,indexer}/**/*.{ts,tsx}',
    'examples/*.ts',
    'examples/*/*.ts',
    // The command renders a site's first paint and event pages with the app's components.
    'src/**/*.{ts,tsx}',
    'package.json',
  ],
  outputs: ['dist/node/turnout.js'],
  async run() {
    const { build } = await import('esbuild')
    rmSync(fromRoot('dist/node'), { recursive: true, force: true })
    await build({
      ...shared,
      outdir: 'dist/node',
      entryPoints: { turnout: 'cli/main.ts' },
      splitting: true,
    })
    await bundleWorkers('dist/node')
  },
}
