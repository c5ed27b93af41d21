import { Download } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { useAccountName } from '@/data/account/use-account-name.ts'
import { sentReply } from '@/data/notes/own-replies.ts'
import { titleOf } from '@/domain/event.ts'
import { untilLastDay } from '@/domain/event-times.ts'
import { shortHex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { formatMoment } from '@/domain/time-format.ts'
import { Button } from '@/ui/Button.tsx'
import { Cover } from '@/ui/Cover.tsx'
import { coverArt } from '@/ui/cover-art.ts'
import { Notice } from '@/ui/Notice.tsx'
import { codePicture } from '@/ui/qr-code.ts'
import { saveFile } from '@/ui/save-file.ts'
import { drawTicket, TICKET_SIZE, type TicketFace } from './draw-ticket.ts'
import type { SavedTicket } from './saved-tickets.ts'

interface Picture {
  blob: Blob
  /** The whole ticket is a PNG, and the code alone a GIF. */
  format: 'png' | 'gif'
}

function makePicture(face: TicketFace): Promise<Picture> {
  return drawTicket(face).then(
    (blob) => ({ blob, format: 'png' }),
    () => ({ blob: codePicture(face.code), format: 'gif' }),
  )
}

/** The very image that is saved, so that a long press or a screenshot serves as well. */
export function TicketPicture({
  ticket: { event, guest, code },
}: {
  ticket: SavedTicket
}): ReactNode {
  const [picture, setPicture] = useState<(Picture & { url: string }) | 'failed'>()
  const accountName = useAccountName(guest)
  const name = sentReply(event.id, guest)?.name || accountName
  const title = titleOf(event)
  const when = formatMoment(event.start, event.timeZone) + untilLastDay(event, event.timeZone)
  const where = event.location
  const holder = name === shortHex(guest) ? name : `${name} · ${shortHex(guest)}`

  useEffect(() => {
    let url: string | undefined
    let stale = false
    makePicture({
      title,
      when,
      where,
      holder,
      code,
      art: coverArt(event.id),
      site: site().site,
    }).then(
      (made) => {
        if (stale) return
        url = URL.createObjectURL(made.blob)
        setPicture({ ...made, url })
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
  const organiser = site().site?.name
  const alt = `QR ticket for ${title}, ${when}, held by ${holder}${organiser ? `, from ${organiser}` : ''}`
  return (
    <>
      <div
        className="relative mx-auto grid w-full max-w-80 overflow-hidden rounded-2xl"
        style={{
          aspectRatio:
            picture?.format === 'gif' ? undefined : `${TICKET_SIZE.width} / ${TICKET_SIZE.height}`,
        }}
      >
        <div className="absolute inset-0">
          <Cover id={event.id} className="size-full" />
        </div>
        {picture?.format === 'png' && (
          <img src={picture.url} alt={alt} className="absolute inset-0 size-full" />
        )}
        {picture?.format === 'gif' && (
          <div className="relative m-4 min-w-0 rounded-xl bg-white py-4 text-center text-black text-sm *:px-3">
            <p dir="auto" className="line-clamp-2 break-words font-bold text-xl leading-tight">
              {title}
            </p>
            <p className="mt-1.5 font-medium">{when}</p>
            <p dir="auto" className="truncate text-black/65">
              {where}
            </p>
            <img src={picture.url} alt={alt} className="aspect-square w-full px-0!" />
            <p className="truncate font-semibold">{holder}</p>
          </div>
        )}
      </div>
      <p className="text-center text-muted text-sm">Anyone who has it can check in as you.</p>
      <Button
        variant="primary"
        busy={!picture}
        onClick={() => picture && saveFile(`Ticket ${title}`, picture.format, picture.blob)}
      >
        {picture && <Download />} Save as image
      </Button>
      {picture?.format === 'gif' && (
        <Notice>
          This browser’s privacy settings block saving the whole ticket, so the saved image holds
          only the code. That is all the door needs.
        </Notice>
      )}
    </>
  )
}
