import type { ReactNode } from 'react'
import type { SiteIdentity } from '../domain/config.ts'
import { Hero } from '../features/browse/Hero.tsx'
import { EventSkeleton } from '../features/event-page/EventSkeleton.tsx'
import { Logo } from '../ui/Logo.tsx'

/** The build gives none of these. `turnout deploy` and `publish` render it again with them. */
interface FirstPaintProps {
  site?: SiteIdentity
  /** For the front page. */
  events?: ReactNode
  /** Another page, in place of the front page. */
  children?: ReactNode
}

/** Built into index.html, and shown until the app has loaded. `main.ts` uncovers the hidden parts. */
export function FirstPaint({ site, events, children }: FirstPaintProps): ReactNode {
  return (
    <>
      <div className="page-column">
        <div className="flex h-16 items-center">
          <Logo site={site} />
        </div>
        <p hidden role="alert" className="mb-4 rounded-xl bg-bad-soft px-4 py-3 text-bad">
          {site?.name ?? 'Turnout'} could not be loaded. Check your connection, then reload the
          page.
        </p>
        {!children && (
          <div className="in-data-deep-link:hidden">
            <Hero headline={site?.headline} />
            {events}
          </div>
        )}
      </div>
      {children ?? (
        <div hidden data-event-preview>
          <EventSkeleton />
        </div>
      )}
    </>
  )
}
