import type { ReactNode } from 'react'
import { findLinks } from '@/domain/find-links.ts'
import { linkTarget } from '@/domain/web-link.ts'

/** A link that a host wrote. One that leads nowhere safe stays text. */
export function OutsideLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  const url = linkTarget(href)
  if (!url) return children
  return (
    <a
      href={url.href}
      title={url.host || url.pathname}
      target={url.host ? '_blank' : undefined}
      rel="noreferrer nofollow ugc"
      className="link"
    >
      {children}
    </a>
  )
}

/** A host's plain text, with the addresses in it as links. */
export function LinkedText({ text }: { text: string }): ReactNode {
  return findLinks(text).map((part, at) => (
    <OutsideLink key={at} href={part.href ?? ''}>
      {part.text}
    </OutsideLink>
  ))
}
