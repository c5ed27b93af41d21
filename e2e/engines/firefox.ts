import { launch } from 'puppeteer-core'
import { DEAD_PROXY, type Driver, findProgram, WINDOW } from './driver.ts'

export async function startFirefox(preferences: Record<string, unknown>): Promise<Driver> {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findProgram('TURNOUT_FIREFOX', ['firefox', 'firefox-esr'], 'firefox-esr'),
    defaultViewport: WINDOW,
    timeout: 120_000,
    extraPrefsFirefox: {
      // Firefox calls home even with telemetry off.
      'network.proxy.type': 1,
      'network.proxy.http': DEAD_PROXY.host,
      'network.proxy.http_port': DEAD_PROXY.port,
      'network.proxy.ssl': DEAD_PROXY.host,
      'network.proxy.ssl_port': DEAD_PROXY.port,
      'network.proxy.failover_direct': false,
      'network.proxy.allow_bypass': false,
      'media.navigator.streams.fake': true,
      'media.navigator.permission.disabled': true,
      ...preferences,
    },
  })
  const page = await browser.newPage()
  page.on('dialog', (dialog) => dialog.accept().catch(() => {}))
  return {
    open: (url) => page.goto(url, { timeout: 120_000 }),
    evaluate: (expression) => page.evaluate(expression),
    click: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  }
}
