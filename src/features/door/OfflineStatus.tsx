import { CircleCheck, LoaderCircle, TriangleAlert, WifiOff } from 'lucide-react'
import { type ReactNode, use, useEffect, useState } from 'react'
import type { DoorListState } from '@/data/guests/use-door-list.ts'
import { GuestNotesContext } from '@/data/notes/use-guest-notes.ts'
import { keepOfflineCopy } from '@/data/offline-copy.ts'
import { site } from '@/domain/site.ts'
import { formatShortTime } from '@/domain/time-format.ts'
import { startDecoder } from './read-code.ts'

const icons = {
  saving: <LoaderCircle className="motion-safe:animate-spin" />,
  ready: <CircleCheck className="text-good" />,
  offline: <WifiOff className="text-warn" />,
  warning: <TriangleAlert className="text-warn" />,
}

function describe(
  { list, saved, stale }: DoorListState,
  appSaved: boolean | undefined,
): [icon: keyof typeof icons, text: string] {
  if (stale && list) return ['offline', `Offline. List from ${formatShortTime(list.readAt)}`]
  if (stale) return ['warning', 'Offline, with no list on this device']
  if (!list || appSaved === undefined) return ['saving', 'Saving for offline use…']
  if (!saved || !appSaved) return ['warning', 'Works offline only while this page stays open']
  return ['ready', 'Ready to work offline']
}

/** By the time these are needed the network may be gone, or a new release may have replaced them. */
function loadAhead(): void {
  startDecoder()
  void Promise.allSettled([import('./QueueNotices.tsx'), import('@/data/transactions/send.ts')])
  if (site().sponsor) import('@/data/transactions/send-sponsored.ts').catch(() => {})
}

/** Saves the app on the device, and says whether the door would outlast its network. */
export function OfflineStatus({ source }: { source: DoorListState }): ReactNode {
  const [appSaved, setAppSaved] = useState<boolean>()
  useEffect(() => {
    const save = (): void => void keepOfflineCopy().then(setAppSaved)
    save()
    addEventListener('online', save)
    // Asks the browser not to clear the queue when the disk runs low.
    void navigator.storage?.persist?.()
    loadAhead()
    return () => removeEventListener('online', save)
  }, [])
  const awaitsNames = use(GuestNotesContext).state === 'opening'
  const [icon, text] = describe(source, awaitsNames ? undefined : appSaved)
  return (
    <p
      role="status"
      className="flex gap-1.5 text-muted text-sm [&>svg]:mt-0.5 [&>svg]:size-4 [&>svg]:shrink-0"
    >
      {icons[icon]} {text}
    </p>
  )
}
