import type { ReactNode } from 'react'
import { Hero } from '../features/browse/Hero.tsx'
import { Logo } from '../ui/Logo.tsx'

/** Built into index.html, and shown until the app has loaded. */
export function FirstPaint(): ReactNode {
  return (
    <div className="page-column">
      <div className="flex h-16 items-center">
        <Logo />
      </div>
      <div className="in-data-deep-link:hidden">
        <Hero />
      </div>
    </div>
  )
}
