import type { ReactNode } from 'react'
import type { Profile } from '@/domain/profile.ts'
import { linkLabel, linkTarget } from '@/domain/web-link.ts'
import { OutsideLink } from './OutsideLink.tsx'

/** Shows where the link really leads, and nothing if that is nowhere safe. */
export function ProfileLink({ profile }: { profile: Profile | null | undefined }): ReactNode {
  const url = linkTarget(profile?.link ?? '')
  if (!url) return null
  return (
    <p translate="no" className="mt-1 truncate text-sm leading-6">
      <OutsideLink href={url.href}>{linkLabel(url)}</OutsideLink>
    </p>
  )
}
