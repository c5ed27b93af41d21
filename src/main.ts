// The first script. It is small, so that a page can show its subject before the app has arrived.
import './ui/theme.css'
import { askFrontPage } from './app/ask-front-page.ts'
import { loadConfig } from './app/load-config.ts'
import { linkedEvent, previewEvent } from './app/preview-event.ts'
import { setSite } from './domain/site.ts'
import { currentRoute } from './domain/site-link.ts'
import { afterPaint, nextTurn } from './domain/turns.ts'

// The router would take a query before the `#` for part of the route, and people copy the address bar.
if (/[?&]/.test(location.href)) {
  const address = Object.assign(new URL(document.URL), { search: '', hash: currentRoute() })
  history.replaceState(history.state, '', address)
}

const container = document.getElementById('root') as HTMLElement
const configured = loadConfig().then(setSite)
// The app says what is wrong with this, or with an early query, once it is there.
configured.catch(() => {})

const eventId = linkedEvent()
if (eventId) previewEvent(eventId, configured)
else if (/^#?\/?$/.test(location.hash)) configured.then(askFrontPage).catch(() => {})

function fetchScripts(template: string): void {
  document.head.append(document.querySelector<HTMLTemplateElement>(template)?.content ?? '')
}

function warmDates(): void {
  try {
    new Worker(new URL('./app/dates.worker.ts', import.meta.url))
  } catch {
    // Where workers are barred, the first date only takes longer.
  }
}

async function loadApp(): Promise<void> {
  await afterPaint()
  fetchScripts('#app-scripts')
  if (eventId) fetchScripts('#event-scripts')
  await nextTurn()
  warmDates()
  // Fetched together but run in turns. In one go they would freeze a slow phone.
  await import('./app/mount.ts').then(nextTurn)
  await import('./graph/clients.ts').then(nextTurn)
  const { startApp } = await import('./app/start.tsx')
  await startApp(container, configured)
}

loadApp().catch((error: unknown) => {
  container.querySelector('[role=alert]')?.removeAttribute('hidden')
  reportError(error)
})
