import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'
import { chromium } from '@playwright/test'
import { writeJson } from '../../cli/files.ts'
import {
  BROWSER_FILE,
  type Browser,
  chosenBrowser,
  launchOptions,
  systemBrowsers,
} from './browser.ts'
import { exec, npm, tool } from './exec.ts'
import { fromRoot } from './root.ts'

async function starts(browser: Browser): Promise<boolean> {
  try {
    const instance = await chromium.launch({ ...launchOptions([], browser), timeout: 60_000 })
    await instance.newPage().finally(() => instance.close())
    return true
  } catch {
    return false
  }
}

async function downloadWithPlaywright(): Promise<Browser> {
  console.log("Downloading Playwright's Chromium…")
  await tool('@playwright/test/cli.js', ['install', '--only-shell', 'chromium'], { quiet: true })
  return {}
}

/** A Linux x64 Chromium that comes from the npm registry with its libraries, and needs no root. */
async function installFromNpm(): Promise<Browser> {
  console.log('Installing Chromium from npm…')
  const folder = fromRoot('.cache/browser')
  writeJson(join(folder, 'package.json'), { dependencies: { '@sparticuz/chromium': '147.0.0' } })
  await npm(['install', '--ignore-scripts', '--no-audit'], { cwd: folder, quiet: true })
  const unpack = (name: string): string => {
    const packed = readFileSync(join(folder, 'node_modules/@sparticuz/chromium/bin', `${name}.br`))
    writeFileSync(join(folder, name), brotliDecompressSync(packed), { mode: 0o755 })
    return join(folder, name)
  }
  for (const name of ['al2023.tar', 'swiftshader.tar', 'fonts.tar']) {
    await exec('tar', ['-xf', unpack(name), '-C', folder], { quiet: true })
  }
  const env: Record<string, string> = { LD_LIBRARY_PATH: join(folder, 'lib') }
  if (!existsSync('/etc/fonts')) {
    const config = `<fontconfig><dir>${join(folder, 'fonts')}</dir></fontconfig>`
    writeFileSync(join(folder, 'fonts.conf'), config)
    env.FONTCONFIG_PATH = folder
  }
  return { executablePath: unpack('chromium'), env }
}

/** Finds a Chromium that starts, or installs one, and remembers it for the browser tests. */
export async function ensureBrowser(): Promise<void> {
  if (await starts(chosenBrowser())) return
  if (process.env.TURNOUT_BROWSER) throw new Error('TURNOUT_BROWSER names no browser that starts.')
  const sources = [
    ...[...systemBrowsers(), {}].map((browser) => async () => browser),
    ...(process.platform === 'linux' && process.arch === 'x64' ? [installFromNpm] : []),
    downloadWithPlaywright,
  ]
  for (const source of sources) {
    const browser = await source().catch(() => undefined)
    if (browser && (await starts(browser))) return writeJson(BROWSER_FILE, browser)
  }
  throw new Error('No browser could be installed. Install Chromium, or set TURNOUT_BROWSER to one.')
}
