import { defineConfig } from '@playwright/test'
import usual from '../../playwright.config.ts'

export default defineConfig<object, { alto: boolean }>({
  ...usual,
  testDir: '..',
  projects: [{ testMatch: ['passkey.spec.ts', 'door-link.spec.ts'] }],
  // These steer the local bundler through its node, which Alto's own pool does not follow.
  grepInvert: /@local-bundler/,
  outputDir: '../../test-results/alto',
  workers: 1,
  use: { ...usual.use, alto: true },
})
