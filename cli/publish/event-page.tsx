import { FirstPaint } from '../../src/app/FirstPaint.tsx'
import { PublishedEvent } from '../../src/app/PublishedEvent.tsx'
import type { Brand } from './brand.ts'
import { type EventSummary, summaryLine } from './event-summary.ts'
import { addToHead, allowInline, editPolicy, jsonLd, replacePart } from './html.ts'
import { brandedPage, builtPage } from './page.ts'
import { PREVIEW_SIZE } from './preview-image.tsx'
import type { IndexedEvent } from './read-events.ts'
import { eventFolder, siteUrl } from './site-url.ts'
import { structuredData } from './structured-data.ts'
import { unblockPaint } from './unblock-paint.ts'

/**
 * Runs before anything else, and makes the address the app's own for this event. From then on the
 * app is where it always is, and a reload or a saved offline copy opens index.html. It also marks a
 * press of the RSVP button, for the app to answer.
 */
const BECOME_APP = String.raw`{
const [, site, id] = /^(.*\/)e\/(\w+)/.exec(location.origin + location.pathname)
const route = location.hash.startsWith('#/') ? location.hash : '#/events/' + id
history.replaceState(null, '', site + route)
document.querySelector('base').remove()
addEventListener('click', ({ target }) =>
  target.closest('[data-published] button')?.setAttribute('aria-disabled', 'true'))
}`

/** The built page, changed so that it works from two folders down. */
function eventTemplate(page: string): string {
  let html = editPolicy(page, 'base-uri', () => "'self'")
  html = allowInline(html, 'script', BECOME_APP)
  html = replacePart(
    html,
    /<meta http-equiv="Content-Security-Policy"[^>]*>/,
    (policy) => `${policy}\n    <base href="../../" />\n    <script>${BECOME_APP}</script>`,
  )
  // The content is there already, so the app's scripts need not wait for it.
  return replacePart(html, /<template id="(app|event)-scripts">.*?<\/template>/gs, (template) =>
    template.replace(/<\/?template[^>]*>/g, ''),
  )
}

type EventPage = (event: IndexedEvent, summary: EventSummary, imageName: string) => string

/** Gives the function that writes the HTML of one event's page. */
export function eventPages(brand: Brand, now: number): EventPage {
  const template = eventTemplate(builtPage())
  return (event, summary, imageName) => {
    const folder = eventFolder(event.id)
    const url = siteUrl(brand.site, folder)
    const image = url ? url + imageName : `../../${folder}${imageName}`
    const html = brandedPage(template, brand, {
      title: summary.title,
      description: summaryLine(summary),
      body: (
        <FirstPaint site={brand.site}>
          <PublishedEvent
            event={{ ...event, timeZone: summary.zone }}
            hostName={event.hostName}
            questions={event.questions}
            deposit={summary.deposit}
            causes={brand.site.causes}
            now={now}
          />
        </FirstPaint>
      ),
      image: { ...PREVIEW_SIZE, url: image, alt: summary.title },
      url,
      hasFeed: true,
    })
    const data = jsonLd(structuredData(event, summary, brand, { url, image }))
    return addToHead(unblockPaint(html), [data])
  }
}
