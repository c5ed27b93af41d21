import { type ReactNode, useState } from 'react'
import type { PrivateKeyAccount } from 'viem'
import type { CheckIn } from '@/data/guests/check-in-queue.ts'
import { useRead } from '@/data/use-read.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { signHandover } from '@/domain/handover.ts'
import type { Hex } from '@/domain/hex.ts'
import { plural } from '@/domain/plural.ts'
import { siteLink } from '@/domain/site-link.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { QrCode } from '@/ui/QrCode.tsx'
import { SendLinkButton } from '@/ui/SendLinkButton.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { timeOf } from './early.ts'
import { sendable } from './send-queue.ts'

/** More would make a code too fine for one phone to read from another. */
const GUESTS_A_CODE = 25

async function handoverLink(
  link: PrivateKeyAccount,
  eventId: Hex,
  checkIns: CheckIn[],
): Promise<string> {
  const time = Math.floor(Math.min(...checkIns.map(timeOf)))
  const text = await signHandover(link, eventId, {
    time,
    guests: checkIns.map(({ guest }) => guest),
  })
  return siteLink(`/events/${eventId}/door?handover=${text}`)
}

interface HandOverDialogProps {
  event: TurnoutEvent
  link: PrivateKeyAccount
  onClose: () => void
}

/** Shows a door link's queue for the host's device to take. It needs no network on either side. */
export function HandOverDialog({ event, link, onClose }: HandOverDialogProps): ReactNode {
  // As it was on opening, so that the codes do not change under the camera.
  const [checkIns] = useState(() => sendable(event.id, event.start))
  const [page, setPage] = useState(0)
  const pages = Math.ceil(checkIns.length / GUESTS_A_CODE)
  const onPage = checkIns.slice(page * GUESTS_A_CODE, (page + 1) * GUESTS_A_CODE)
  const { data } = useRead(
    ['handover', event.id, page],
    () =>
      Promise.all([handoverLink(link, event.id, onPage), handoverLink(link, event.id, checkIns)]),
    { skip: pages === 0 },
  )
  const [code, all] = data ?? []
  return (
    <Dialog title={`Hand over ${plural(checkIns.length, 'check-in')}`} onClose={onClose}>
      <div className="grid grid-cols-1 gap-4 text-[0.9375rem]">
        <p className="text-muted">
          Have the host scan this at their own door, and send. The check-ins stay on this phone too,
          until it sees that they are recorded.
        </p>
        {code && <QrCode text={code} alt="QR code of the check-ins" className="max-w-96" />}
        {!code && pages > 0 && <Skeleton className="aspect-square w-full rounded-xl" />}
        {pages > 1 && (
          <Button variant="primary" onClick={() => setPage((page + 1) % pages)}>
            Code {page + 1} of {pages}: show the {page + 1 < pages ? 'next' : 'first'}
          </Button>
        )}
        {all && <SendLinkButton url={all}>Link to all of them</SendLinkButton>}
      </div>
    </Dialog>
  )
}
