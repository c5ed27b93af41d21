import { Link } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { site } from '@/domain/site.ts'
import { calendarFeedUrl } from '@/ui/PublishedPart.tsx'

const link = 'underline-offset-2 hover:text-ink hover:underline'

export function Footer(): ReactNode {
  return (
    <footer className="page-column">
      <div className="flex flex-wrap justify-between gap-x-6 gap-y-2 border-line border-t py-6 text-muted text-sm">
        <p>Deposits sit in a contract on {site().chain.name}. It has no owner and takes no fee.</p>
        {calendarFeedUrl && (
          <a href={calendarFeedUrl.replace(/^https:/, 'webcal:')} className={`${link} sm:ml-auto`}>
            Subscribe to the calendar
          </a>
        )}
        <Link to="/explore" className={link}>
          Explore the data
        </Link>
      </div>
    </footer>
  )
}
