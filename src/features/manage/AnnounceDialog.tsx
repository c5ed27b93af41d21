import { type ReactNode, use } from 'react'
import { turnoutCall } from '@/chain/contract.ts'
import { ActionDialog, type EventDialogProps } from '@/components/ActionDialog.tsx'
import { scopeOf } from '@/data/event/scope.ts'
import { GuestNotesContext } from '@/data/notes/use-guest-notes.ts'
import { useDraft } from '@/data/use-draft.ts'
import { tooLong } from '@/domain/byte-limit.ts'
import type { Hex } from '@/domain/hex.ts'
import { sealText } from '@/domain/sealed/form.ts'
import { CheckboxField } from '@/ui/CheckboxField.tsx'
import { TextField } from '@/ui/TextField.tsx'

/** Sealed and padded, this stays within the contract's limit. */
const TEXT_BYTES = 3500

export function AnnounceDialog({ event, onClose }: EventDialogProps): ReactNode {
  const { id, access } = event
  const hostKey = use(GuestNotesContext).keys?.hostKey
  const draft = useDraft<{ text: string; audience: string }>(`announce:${id}`)
  const typed = draft.saved?.text ?? ''
  const text = typed.trim()
  const isPublic = !access || draft.saved?.audience === 'everyone'
  const lacksKey =
    !isPublic &&
    !hostKey &&
    'This device lacks the key to encrypt it. Unlock the guests’ names first.'
  const error = text ? (tooLong(text, TEXT_BYTES) ?? lacksKey) : 'Write something to post.'

  const intent = {
    title: 'Post an announcement',
    success: 'It is on the event page.',
    calls: (author: Hex) => {
      if (isPublic) return [turnoutCall('announce', [id, text, '0x'])]
      const sealed = sealText(hostKey as Hex, text, {
        ...scopeOf(id),
        purpose: 'announcement',
        author,
      })
      return [turnoutCall('announce', [id, '', sealed])]
    },
  }
  const readers = isPublic
    ? 'Everyone can read it'
    : `It is encrypted for ${access === 'APPROVAL' ? 'approved' : 'invited'} guests`
  return (
    <ActionDialog
      event={event}
      onClose={onClose}
      onMined={() => {
        draft.discard()
        onClose()
      }}
      title="Announce"
      kind="announce"
      confirmLabel="Post announcement"
      intent={error ? undefined : intent}
    >
      <TextField
        label="Announcement"
        rows={5}
        value={typed}
        error={error}
        hint={`${readers}, and it cannot be changed or removed. It shows on the event page; nobody is sent a message.`}
        onChange={(text) => draft.save({ ...draft.saved, text })}
      />
      {access && (
        <CheckboxField
          label="Show it to everyone"
          checked={isPublic}
          onChange={(checked) =>
            draft.save({ ...draft.saved, audience: checked ? 'everyone' : 'guests' })
          }
        />
      )}
    </ActionDialog>
  )
}
