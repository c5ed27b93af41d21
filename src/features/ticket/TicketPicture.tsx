import { Download } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { useAccountName } from '@/data/account/use-account-name.ts'
import { titleOf } from '@/domain/event.ts'
import { shortHex } from '@/domain/hex.ts'
import { formatMoment } from '@/domain/time-format.ts'
import { Button } from '@/ui/Button.tsx'
import { Cover } from '@/ui/Cover.tsx'
import { coverArt } from '@/ui/cover-art.ts'
import { download } from '@/ui/download.ts'
import { Notice } from '@/ui/Notice.tsx'
import { drawTicket, TICKET_SIZE } from './draw-ticket.ts'
import type { SavedTicket } from './saved-tickets.ts'

/** The very image that is saved, so that a long press or a screenshot serves as well. */
export function TicketPicture({
  ticket: { event, guest, code },
}: {
  ticket: SavedTicket
}): ReactNode {
  const [picture, setPicture] = useState<{ blob: Blob; url: string } | 'failed'>()
  const name = useAccountName(guest)
  const title = titleOf(event)
  const when = formatMoment(event.start, event.timeZone)
  const where = event.location
  const holder = name === shortHex(guest) ? name : `${name} · ${shortHex(guest)}`

  useEffect(() => {
    let url: string | undefined
    let stale = false
    drawTicket({ title, when, where, holder, code, art: coverArt(event.id) }).then(
      (blob) => {
        if (stale) return
        url = URL.createObjectURL(blob)
        setPicture({ blob, url })
      },
      () => setPicture('failed'),
    )
    return () => {
      stale = true
      if (url) URL.revokeObjectURL(url)
    }
  }, [title, when, where, holder, code, event.id])

  if (picture === 'failed') {
    return (
      <Notice tone="bad" title="This browser cannot draw the ticket">
        The door can find you by your address, {shortHex(guest)}.
      </Notice>
    )
  }
  return (
    <>
      <div
        className="relative mx-auto w-full max-w-80 overflow-hidden rounded-2xl"
        style={{ aspectRatio: `${TICKET_SIZE.width} / ${TICKET_SIZE.height}` }}
      >
        <Cover id={event.id} className="size-full" />
        {picture && (
          <img
            src={picture.url}
            alt={`QR ticket for ${title}, ${when}, held by ${holder}`}
            className="absolute inset-0 size-full"
          />
        )}
      </div>
      <p className="text-center text-muted text-sm">Anyone who has it can check in as you.</p>
      <Button
        variant="primary"
        busy={!picture}
        onClick={() => picture && download(`Ticket ${title}`, 'png', picture.blob)}
      >
        {picture && <Download />} Save as image
      </Button>
    </>
  )
}
