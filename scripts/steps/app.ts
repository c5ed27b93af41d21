import { root } from '../lib/root.ts'
import type { Step } from '../lib/step.ts'
import { step as codegen } from './codegen.ts'
import { step as contracts } from './contracts.ts'

export const step: Step = {
  name: 'app',
  label: 'Building the app',
  needs: [contracts, codegen],
  inputs: [
    'index.html',
    'vite.config.ts',
    'public/**',
    'src/**',
    'indexer/{browser,core}/**',
    'scripts/vite/**',
  ],
  outputs: ['dist/app/index.html', 'src/routeTree.gen.ts'],
  async run() {
    const { build } = await import('vite')
    await build({ root, logLevel: 'warn' })
  },
}
