import type { ReactNode } from 'react'
import { Hero } from '../features/browse/Hero.tsx'
import { EventSkeleton } from '../features/event-page/EventSkeleton.tsx'
import { Logo } from '../ui/Logo.tsx'

/** Built into index.html, and shown until the app has loaded. `main.ts` uncovers the hidden parts. */
export function FirstPaint(): ReactNode {
  return (
    <>
      <div className="page-column">
        <div className="flex h-16 items-center">
          <Logo />
        </div>
        <p hidden role="alert" className="mb-4 rounded-xl bg-bad-soft px-4 py-3 text-bad">
          Turnout could not be loaded. Check your connection, then reload the page.
        </p>
        <div className="in-data-deep-link:hidden">
          <Hero />
        </div>
      </div>
      <div hidden data-event-preview>
        <EventSkeleton />
      </div>
    </>
  )
}
