// The first script. It is small, so that a page can show its subject before the app has arrived.
import './ui/theme.css'
import { loadConfig } from './app/load-config.ts'
import { linkedEvent, previewEvent } from './app/preview-event.ts'
import { afterPaint } from './app/turns.ts'
import { setSite } from './domain/site.ts'

const container = document.getElementById('root') as HTMLElement
const configured = loadConfig().then(setSite)
// The app says what is wrong, once it is there.
configured.catch(() => {})

const eventId = linkedEvent()
if (eventId) previewEvent(eventId, configured)

async function loadApp(): Promise<void> {
  await afterPaint()
  new Worker(new URL('./app/dates.worker.ts', import.meta.url))
  // All are fetched at once, and each runs as it arrives. As one script they would freeze a phone.
  const [, , { startApp }] = await Promise.all([
    import('./app/mount.ts'),
    import('./graph/clients.ts'),
    import('./app/start.tsx'),
    eventId && import('./features/event-page/EventRoute.tsx').catch(() => {}),
  ])
  await startApp(container, configured)
}

loadApp().catch((error: unknown) => {
  container.querySelector('[role=alert]')?.removeAttribute('hidden')
  reportError(error)
})
