import type { ReactNode } from 'react'
import { AccountLink } from '@/components/AccountName.tsx'
import { HostRecord } from '@/components/HostRecord.tsx'
import { ProfileLink } from '@/components/ProfileLink.tsx'
import type { FoundEvent } from '@/data/event/use-event.ts'
import { toPerson } from '@/domain/profile.ts'
import { layout } from './layout.ts'

export function Hosts({ found }: { found: FoundEvent }): ReactNode {
  const { event, indexed } = found
  return (
    <section aria-labelledby="host-title" className="max-md:pt-2">
      <h2 id="host-title" className={`${layout.heading} md:font-medium md:text-muted md:text-sm`}>
        Hosted by
      </h2>
      <AccountLink
        {...toPerson(indexed?.host ?? { id: event.host })}
        avatarSize={32}
        keepsAddress
      />
      <ProfileLink profile={indexed?.host.profile} />
      <p className="mt-2 text-muted text-sm">
        <HostRecord found={found} />
      </p>
      {!!indexed?.coHosts.length && (
        <ul aria-label="Co-hosts" className="mt-3 grid grid-cols-1 gap-2 text-sm">
          {indexed.coHosts.map((coHost) => (
            <li key={coHost.id} className="flex items-center gap-2">
              <AccountLink {...toPerson(coHost)} keepsAddress />
              <span className="shrink-0 text-muted text-xs">co-host</span>
            </li>
          ))}
        </ul>
      )}
    </section>
  )
}
