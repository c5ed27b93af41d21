import { cpSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import type { Page } from '@playwright/test'
import sirv from 'sirv'
import { built } from '../cli/built.ts'
import { closeServer, listen } from '../cli/ports.ts'
import { scratchDir } from '../cli/test/turnout.ts'
import { writeServiceWorker } from '../scripts/vite/service-worker.ts'
import { Door, startingSoon, watchRefunds } from './pages/door.ts'
import { expect, test } from './support/index.ts'

const NEW_WORDS = 'Start the new camera'

/** Changes the door's wording and, as a real build would, the name of every script. */
async function release(folder: string): Promise<void> {
  const rename = (text: string) => text.replace(/(-[\w-]{8})\.js\b/g, '$1-next.js')
  const scripts = readdirSync(join(folder, 'assets')).filter((name) => name.endsWith('.js'))
  for (const path of ['index.html', ...scripts.map((name) => `assets/${name}`)]) {
    const text = readFileSync(join(folder, path), 'utf8')
    rmSync(join(folder, path))
    writeFileSync(join(folder, rename(path)), rename(text).replace('Start camera', NEW_WORDS))
  }
  await writeServiceWorker(folder)
}

/** Asks for the newest release, and gives the state in which its worker ends. */
function update(page: Page): Promise<string> {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready
    await registration.update()
    const worker = registration.installing!
    while (worker.state === 'installing') {
      await new Promise((changed) => worker.addEventListener('statechange', changed))
    }
    return worker.state
  })
}

const cachedScripts = (page: Page) =>
  page.evaluate(async () => {
    const opened = await Promise.all((await caches.keys()).map((name) => caches.open(name)))
    const requests = await Promise.all(opened.map((cache) => cache.keys()))
    return requests.flatMap((all) => all.map(({ url }) => url).filter((url) => url.endsWith('.js')))
  })

for (const path of ['/', '/clubs/chess night/']) {
  test(`a new release at ${path} replaces the offline copy and keeps the queue`, async ({
    page,
    context,
    wallet,
    chain,
    site,
  }) => {
    const event = await chain.createEvent(await startingSoon(chain))
    const guests = await chain.guests(event, 3)
    const expectRefunds = await watchRefunds(chain, event, guests)
    const root = scratchDir()
    const folder = join(root, path)
    cpSync(built('app'), folder, { recursive: true })
    writeFileSync(join(folder, 'config.json'), JSON.stringify(site.config))
    const serve = sirv(root, { dev: true })
    let hanging = false
    const server = createServer((request, response) => hanging || serve(request, response))
    const origin = await listen(server)
    page.on('dialog', (dialog) => dialog.accept())

    async function offline(work, { hang = false } = {}) {
      hanging = hang
      if (!hang) await closeServer(server)
      await context.setOffline(!hang)
      await page.reload()
      await work()
      hanging = false
      await closeServer(server)
      await listen(server, Number(new URL(origin).port))
      await context.setOffline(false)
    }

    try {
      const door = await Door.open({ page, wallet, at: origin + encodeURI(path) }, event)
      await door.admit(guests[0])

      // Half uploaded: the release before it stays in use.
      await release(folder)
      renameSync(join(folder, 'icon.svg'), join(root, 'held-back'))
      expect(await update(page)).toBe('redundant')
      await offline(async () => {
        await expect(page.getByRole('button', { name: 'Start camera' })).toBeVisible()
        await door.admit(guests[1])
      })

      renameSync(join(root, 'held-back'), join(folder, 'icon.svg'))
      await page.reload()
      await expect(page.getByRole('button', { name: NEW_WORDS })).toBeVisible()
      await expect
        .poll(async () => (await cachedScripts(page)).filter((url) => !url.endsWith('-next.js')))
        .toEqual([])
      await offline(
        async () => {
          await expect(page.getByRole('button', { name: NEW_WORDS })).toBeVisible()
          await door.expectUnsent(2)
          await door.admit(guests[2])
        },
        { hang: path === '/' },
      )

      await door.send()
      expect(wallet.sent).toHaveLength(1)
      await expectRefunds([1, 1, 1])
    } finally {
      await closeServer(server)
      rmSync(root, { recursive: true })
    }
  })
}
