// WebKitGTK, over the WebDriver protocol. It has no headless mode, so it gets a virtual display.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { closeServer, listen } from '../../cli/ports.ts'
import { scratchDir } from '../../cli/test/turnout.ts'
import { until } from '../support/node.ts'
import { DEAD_PROXY, type Driver, findProgram, WINDOW } from './driver.ts'

const PACKAGES = 'webkit2gtk-driver xvfb xauth dbus-x11'
/** About one start in six hangs. */
const START_ATTEMPTS = 5
const START_LIMIT_MS = 20_000
const ENTER = '\uE007'

async function command(url: string, body?: object, limit = 120_000) {
  const response = await fetch(url, {
    method: body ? 'POST' : 'GET',
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(limit),
  })
  const { value } = await response.json()
  if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`)
  return value
}

async function startSession(xvfb: string, driver: string) {
  const placeholder = createServer()
  const origin = await listen(placeholder)
  await closeServer(placeholder)
  const home = scratchDir()
  const screen = `-screen 0 ${WINDOW.width}x${WINDOW.height}x24`
  const args = ['-a', '-s', screen, driver, '--host=127.0.0.1', `--port=${new URL(origin).port}`]
  const env = { PATH: process.env.PATH, HOME: home, TMPDIR: home, LANG: 'C.UTF-8' }
  const child = spawn(xvfb, args, { env, detached: true, stdio: 'ignore' })
  const ended = once(child, 'exit')
  async function close(): Promise<void> {
    // Its process group holds the display, the driver and the browser.
    if (child.exitCode === null) process.kill(-child.pid!, 'SIGTERM')
    await ended
    rmSync(home, { recursive: true, force: true, maxRetries: 3 })
  }
  const proxy = `${DEAD_PROXY.host}:${DEAD_PROXY.port}`
  const alwaysMatch = {
    proxy: {
      proxyType: 'manual',
      httpProxy: proxy,
      sslProxy: proxy,
      noProxy: ['127.0.0.1', 'localhost'],
    },
    timeouts: { script: 120_000 },
  }
  try {
    await until('WebKitWebDriver to listen', async () => {
      if (child.exitCode !== null) throw new Error(`${driver} ended with ${child.exitCode}.`)
      return command(`${origin}/status`).catch(() => null)
    })
    const request = { capabilities: { alwaysMatch } }
    const { sessionId } = await command(`${origin}/session`, request, START_LIMIT_MS)
    return { session: `${origin}/session/${sessionId}`, close }
  } catch (error) {
    await close()
    throw error
  }
}

export async function startWebKit(): Promise<Driver> {
  const driver = findProgram('TURNOUT_WEBKIT_DRIVER', ['WebKitWebDriver'], PACKAGES)
  const xvfb = findProgram('TURNOUT_XVFB_RUN', ['xvfb-run'], PACKAGES)
  const start = (attempt: number): ReturnType<typeof startSession> =>
    startSession(xvfb, driver).catch((error) => {
      if (error.name !== 'TimeoutError' || attempt === START_ATTEMPTS) throw error
      return start(attempt + 1)
    })
  const { session, close } = await start(1)
  const act = (type: string, actions: object[]) =>
    command(`${session}/actions`, { actions: [{ id: type, type, actions }] })
  return {
    open: (url) => command(`${session}/url`, { url }),
    evaluate: (expression) =>
      command(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    click: (x, y) =>
      act('pointer', [
        { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]),
    type: (text) =>
      act(
        'key',
        [...text.replaceAll('\n', ENTER)].flatMap((value) => [
          { type: 'keyDown', value },
          { type: 'keyUp', value },
        ]),
      ),
    screenshot: async () => Buffer.from(await command(`${session}/screenshot`), 'base64'),
    close,
  }
}
