import { Lock } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { AccountLink } from '@/components/AccountName.tsx'
import { LinkedText } from '@/components/OutsideLink.tsx'
import type { FoundEvent } from '@/data/event/use-event.ts'
import type { SealedReader } from '@/data/keys/make-reader.ts'
import { useSource } from '@/data/source.ts'
import { toPerson } from '@/domain/profile.ts'
import { formatMoment } from '@/domain/time-format.ts'
import { type AnnouncementFieldsFragment, AnnouncementsDocument } from '@/generated/graphql.ts'
import { usePagedList } from '@/graph/use-paged-list.ts'
import { Button } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { layout } from './layout.ts'
import { OBSTACLES, OpenWithWallet } from './PrivatePlace.tsx'

/** One fewer than the event's query brings, which so tells whether there are more. */
const NEWEST = 2

interface AnnouncementProps {
  announcement: AnnouncementFieldsFragment
  reader: SealedReader | undefined
}

function Announcement({ announcement, reader }: AnnouncementProps): ReactNode {
  const { author, text, sealedText, timestamp } = announcement
  const isSealed = sealedText !== '0x'
  const opened = isSealed ? reader?.openAnnouncement(sealedText, author.id) : undefined
  const shown = [text, opened].filter(Boolean).join('\n')
  return (
    <li className="grid grid-cols-1 gap-2 p-4 sm:px-5">
      <p className="flex flex-wrap items-center justify-between gap-x-3 text-sm">
        <AccountLink {...toPerson(author)} keepsAddress />
        <span className="text-muted text-xs">{formatMoment(Number(timestamp))}</span>
      </p>
      {shown && (
        <p dir="auto" className="max-h-96 overflow-y-auto whitespace-pre-line">
          <LinkedText text={shown} />
        </p>
      )}
      {isSealed && (
        <p className="flex gap-1.5 text-muted text-sm">
          <Lock className="mt-0.5 size-3.5 shrink-0" />
          Private. {opened === undefined && reader && OBSTACLES[reader.obstacle]}
        </p>
      )}
    </li>
  )
}

interface AnnouncementsProps {
  found: FoundEvent
  reader: SealedReader | undefined
}

export function Announcements({
  found: { event, indexed },
  reader,
}: AnnouncementsProps): ReactNode {
  const [showsAll, setShowsAll] = useState(false)
  const all = usePagedList(
    {
      query: AnnouncementsDocument,
      where: { event: event.id },
      orderBy: 'id',
      orderDirection: 'desc',
    },
    { pageSize: 20, skip: !showsAll },
  )
  const indexIsDown = useSource() === 'chain'
  if (!indexed)
    return (
      event.form && indexIsDown && <Notice>Any announcements cannot be loaded right now.</Notice>
    )
  const rows = all.rows ?? indexed.announcements.slice(0, NEWEST)
  if (rows.length === 0) return null
  const hasMore = all.rows ? all.hasMore : indexed.announcements.length > NEWEST
  return (
    <section aria-labelledby="announcements-title">
      <h2 id="announcements-title" className={layout.heading}>
        Announcements
      </h2>
      <ul className="card divide-y divide-line">
        {rows.map((announcement) => (
          <Announcement key={announcement.id} announcement={announcement} reader={reader} />
        ))}
      </ul>
      {event.form?.place === '0x' && rows.some(({ sealedText }) => sealedText !== '0x') && (
        <OpenWithWallet reader={reader}>Show private announcements</OpenWithWallet>
      )}
      {all.problem && (
        <p className="mt-2 text-muted text-sm">Earlier ones cannot be loaded right now.</p>
      )}
      {hasMore && (
        <Button
          variant="ghost"
          size="sm"
          className="mt-2"
          onClick={showsAll ? all.loadMore : () => setShowsAll(true)}
        >
          Show earlier announcements
        </Button>
      )}
    </section>
  )
}
