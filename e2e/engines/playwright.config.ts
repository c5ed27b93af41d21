import { defineConfig } from '@playwright/test'

// Playwright is only the runner here. It cannot drive the browsers that people install.
export default defineConfig({
  testMatch: '*.engines.ts',
  projects: [{ name: 'firefox' }, { name: 'webkit', grepInvert: /@firefox/ }],
  outputDir: '../../test-results/engines',
  workers: 1,
  reporter: 'list',
  // Generous on purpose: these only catch a hang.
  timeout: 360_000,
  expect: { timeout: 60_000 },
})
