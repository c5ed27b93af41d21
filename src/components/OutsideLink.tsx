import type { ReactNode } from 'react'
import { webLink } from '@/domain/web-link.ts'

/** A link that a host wrote. Anything but a web address stays text. */
export function OutsideLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  const url = webLink(href)
  if (!url) return children
  return (
    <a
      href={url.href}
      title={url.host}
      target="_blank"
      rel="noreferrer nofollow ugc"
      className="link"
    >
      {children}
    </a>
  )
}
