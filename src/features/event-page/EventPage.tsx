import { lazy, type ReactNode, Suspense, useDeferredValue } from 'react'
import { EventFacts } from '@/components/EventFacts.tsx'
import { usePageTitle } from '@/components/use-page-title.ts'
import type { FoundEvent } from '@/data/event/use-event.ts'
import { useShareLink } from '@/data/event/use-share-link.ts'
import type { SealedReader } from '@/data/keys/make-reader.ts'
import { useMoment } from '@/data/moment.ts'
import { admission, titleOf } from '@/domain/event.ts'
import { siteLink } from '@/domain/site-link.ts'
import { Cover } from '@/ui/Cover.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { Announcements } from './Announcements.tsx'
import { Hosts } from './Hosts.tsx'
import { HostTools } from './HostTools.tsx'
import { layout, titleClass } from './layout.ts'
import { People } from './People.tsx'
import { PrivatePlace } from './PrivatePlace.tsx'
import { ShareButton } from './ShareButton.tsx'

const Description = lazy(async () => ({
  default: (await import('@/components/Description.tsx')).Description,
}))

const GuestList = lazy(() => import('./GuestList.tsx'))

const guestsSkeleton = <Skeleton className="h-96 rounded-2xl" />
const timelineSkeleton = <Skeleton className="h-[43rem] rounded-2xl" />

interface EventPageProps {
  found: FoundEvent
  reader: SealedReader | undefined
  /** Gets the event's link. */
  calendarButton: (url: string) => ReactNode
  registration: ReactNode
  timeline: ReactNode
}

export function EventPage(props: EventPageProps): ReactNode {
  const { found, reader, calendarButton, registration, timeline } = props
  const { event, hasDetails } = found
  const { now, block, isPast } = useMoment()
  const title = titleOf(event)
  usePageTitle(title)
  // What is further down waits for the first screen.
  const hasPainted = useDeferredValue(true, false) && !found.isStandIn
  const shareLink = useShareLink(event.id)
  const url = siteLink(`/events/${event.id}`)

  return (
    <div className={layout.page}>
      <Cover id={event.id} imageURL={event.imageURL} className={layout.cover} />
      <div className={layout.main}>
        <div className="grid grid-cols-1 gap-4">
          <h1 className={titleClass(title)}>
            <bdi>{title}</bdi>
          </h1>
          <People found={found} />
          <EventFacts event={event} privatePlace={<PrivatePlace event={event} reader={reader} />} />
          <div className="flex flex-wrap gap-2">
            {!isPast &&
              !event.isUnlisted &&
              admission(event, now) !== 'over' &&
              calendarButton(url)}
            <ShareButton title={title} url={isPast ? `${url}?block=${block}` : shareLink} />
          </div>
        </div>
        {event.isUnlisted && (
          <Notice tone="warn" title="This site does not list this event">
            Its text, links and picture are left out. Its deposits are still held by the contract,
            on the terms that their guests agreed to.
          </Notice>
        )}
        {!hasDetails && !event.isUnlisted && (
          <Notice
            title={
              event.detailsUnknown
                ? 'The name, place and description cannot be loaded right now'
                : 'The name, place and description are as this device last saw them'
            }
          >
            The times and terms here come straight from the contract.
          </Notice>
        )}
        <HostTools event={event} />
        <Announcements found={found} reader={reader} />
        {registration}
        {event.description.trim() && (
          <section aria-labelledby="about-title" className="pt-2">
            <h2 id="about-title" className={layout.heading}>
              About
            </h2>
            <Suspense
              fallback={
                <p className="invisible whitespace-pre-line leading-relaxed">{event.description}</p>
              }
            >
              <Description text={event.description} />
            </Suspense>
          </section>
        )}
      </div>
      <Hosts found={found} />
      <div className="grid grid-cols-1 items-start gap-y-8 md:max-lg:col-start-2 lg:col-span-2 lg:grid-cols-subgrid">
        <Suspense fallback={guestsSkeleton}>
          {hasPainted ? <GuestList event={event} /> : guestsSkeleton}
        </Suspense>
        <Suspense fallback={timelineSkeleton}>{hasPainted ? timeline : timelineSkeleton}</Suspense>
      </div>
    </div>
  )
}
