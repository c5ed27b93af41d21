import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  resolve: { alias: { '@': fileURLToPath(new URL('src', import.meta.url)) } },
  test: {
    include: [
      '{src,indexer,cli,scripts,subgraph,examples,test}/**/*.test.{ts,tsx}',
      '{deploy,e2e/support/*}/*.test.ts',
    ],
    globalSetup: 'test/setup/bundle-workers.ts',
    setupFiles: 'test/setup/use-bundled-workers.ts',
    // Generous on purpose: these only catch a hang. Speed is measured by the benchmarks.
    testTimeout: 180_000,
    hookTimeout: 300_000,
    // One more than CI has cores, since many tests wait out a retry or a poll.
    maxWorkers: 3,
  },
})
