import { defineConfig } from '@playwright/test'
import { launchOptions } from './scripts/lib/browser.ts'

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  // Each worker runs a whole stack. An outside Graph Node follows one chain, so it serves one worker.
  workers: process.env.TURNOUT_TEST_RPC_URL ? 1 : 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Generous on purpose: these only catch a hang.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    launchOptions: launchOptions(),
    locale: 'en-US',
    timezoneId: 'America/New_York',
    viewport: { width: 1280, height: 800 },
    contextOptions: { reducedMotion: 'reduce' },
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
  },
})
