import { defineConfig } from '@playwright/test'
import { launchOptions } from './scripts/lib/browser.ts'

/** These spend most of their time waiting for a lagging node. */
const WAITING = ['public-network.spec.ts', 'node-faults.spec.ts']

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  // Two workers keep two cores busy, and a third does the waiting meanwhile.
  projects: [
    { testMatch: WAITING, workers: 1 },
    { testIgnore: WAITING, workers: 2 },
  ],
  // Each worker runs a whole stack. An outside Graph Node follows one chain, so it serves one worker.
  workers: process.env.TURNOUT_TEST_RPC_URL ? 1 : 3,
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
