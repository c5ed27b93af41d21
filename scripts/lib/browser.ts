import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import type { LaunchOptions } from '@playwright/test'
import { fromRoot } from './root.ts'

/** A browser that was seen to start. Without a path it is Playwright's own. */
export interface Browser {
  executablePath?: string
  /** Points it at libraries and fonts that the system lacks. */
  env?: Record<string, string>
}

export const BROWSER_FILE: string = fromRoot('.cache/browser/chosen-1.json')

// The headless shell comes first: it draws no browser window, which makes the tests much quicker.
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
]
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
]

export function systemBrowsers(): Browser[] {
  const folders = process.env.PATH?.split(delimiter) ?? []
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)))
  return [...onPath, ...APPLICATIONS].filter(existsSync).map((path) => ({ executablePath: path }))
}

export function chosenBrowser(): Browser {
  if (process.env.TURNOUT_BROWSER) return { executablePath: process.env.TURNOUT_BROWSER }
  if (existsSync(BROWSER_FILE)) return JSON.parse(readFileSync(BROWSER_FILE, 'utf8'))
  return systemBrowsers()[0] ?? {}
}

/** How to launch the browser that `npm test` found. It resolves no name but this machine's. */
export function launchOptions(args: string[] = [], browser = chosenBrowser()): LaunchOptions {
  const { executablePath, env } = browser
  return {
    executablePath,
    env: env && { ...process.env, ...env },
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      ...args,
    ],
  }
}
