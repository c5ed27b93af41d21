import { Download } from 'lucide-react'
import { type ReactNode, use, useState } from 'react'
import { ActionDialog, type EventDialogProps } from '@/components/ActionDialog.tsx'
import { NamesNotice } from '@/components/NamesNotice.tsx'
import { useInvitation } from '@/data/keys/use-invitation.ts'
import { GuestNotesContext } from '@/data/notes/use-guest-notes.ts'
import { titleOf } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { sharedKeyOf } from '@/domain/sealed/keys.ts'
import { Button } from '@/ui/Button.tsx'
import { CopyButton } from '@/ui/CopyButton.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { QrCode } from '@/ui/QrCode.tsx'
import { codePicture } from '@/ui/qr-code.ts'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { saveFile } from '@/ui/save-file.ts'
import { linkTo } from './links.ts'
import { newInvitationCall } from './new-invitation.ts'

function InvitationLink({ link, title }: { link: string; title: string }): ReactNode {
  return (
    <>
      <QrCode text={link} alt="QR code of the invitation link" />
      <div className="grid grid-cols-1 gap-2 sm:grid-cols-2">
        <CopyButton variant="primary" text={link}>
          Copy invitation
        </CopyButton>
        <Button onClick={() => saveFile(`Invitation ${title}`, 'gif', codePicture(link))}>
          <Download /> Save QR code
        </Button>
      </div>
    </>
  )
}

function ReplaceDialog({
  event,
  hostKey,
  onClose,
}: EventDialogProps & { hostKey: Hex }): ReactNode {
  return (
    <ActionDialog
      event={event}
      onClose={onClose}
      title="Replace the invitation link?"
      kind="invitation"
      danger
      confirmLabel="Replace the link"
      keepLabel="Keep the link"
      intent={{
        title: 'Replace the invitation link',
        success: 'The old link lets nobody join.',
        calls: async () => [await newInvitationCall(event.id, hostKey)],
      }}
    >
      <p>Nobody can join with the old link after this. Those who have joined keep their places.</p>
      <p className="text-muted">
        Whoever has the old link can still read the private place and announcements, later ones too.
        If that must not be, cancel and start a new event.
      </p>
    </ActionDialog>
  )
}

export function InvitationDialog({ event, onClose }: EventDialogProps): ReactNode {
  const { keys, state } = use(GuestNotesContext)
  const hostKey = keys?.hostKey
  const invitation = useInvitation(event)
  const [isReplacing, setReplacing] = useState(false)
  if (isReplacing && hostKey)
    return <ReplaceDialog event={event} hostKey={hostKey} onClose={() => setReplacing(false)} />

  function link(): ReactNode {
    if (state === 'locked') return <NamesNotice event={event} />
    if (invitation.state === 'checking')
      return <Skeleton className="mx-auto aspect-square w-full max-w-64 rounded-xl" />
    if (invitation.state === 'unchecked')
      return <Notice tone="warn">The network could not be reached to check the link.</Notice>
    if (!invitation.key || !hostKey)
      return <Notice tone="warn">This device lacks the key of the present link.</Notice>
    const key = {
      kind: 'invitation',
      key: invitation.key,
      sharedKey: sharedKeyOf(hostKey),
    } as const
    return <InvitationLink link={linkTo(event.id, '', key)} title={titleOf(event)} />
  }
  return (
    <Dialog title="Invitation link" onClose={onClose}>
      <div className="grid grid-cols-1 gap-4 text-[0.9375rem]">
        <p className="text-muted">
          Anyone who has it can RSVP, read the private details and pass it on.
        </p>
        {link()}
        {hostKey && (
          <Button variant="ghost" size="sm" onClick={() => setReplacing(true)}>
            Replace the link…
          </Button>
        )}
      </div>
    </Dialog>
  )
}
