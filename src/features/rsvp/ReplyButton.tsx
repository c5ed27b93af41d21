import { type ReactNode, useState } from 'react'
import { sentReply } from '@/data/notes/own-replies.ts'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Form } from '@/ui/Form.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { correctReply } from './actions.ts'
import { ReplyFields } from './ReplyFields.tsx'
import { useReply } from './use-reply.ts'

interface ReplyProps {
  event: TurnoutEvent
  account: Hex
}

function ReplyDialog({ event, account, onClose }: ReplyProps & { onClose: () => void }): ReactNode {
  const reply = useReply(event, account)
  const { ready } = reply
  function save(): void {
    onClose()
    if (ready) void correctReply(event, ready)
  }
  return (
    <Dialog title="What the hosts see" onClose={onClose}>
      <Form onSubmit={ready && save} className="grid grid-cols-1 gap-4">
        {!sentReply(event.id, account) && (
          <Notice>
            This device has no copy of what you sent, and only the hosts can open it. What you save
            here replaces all of it.
          </Notice>
        )}
        <ReplyFields reply={reply} />
        <Button type="submit" variant="primary" size="lg">
          Save
        </Button>
      </Form>
    </Dialog>
  )
}

/** Lets a guest who has joined correct their name and answers. */
export function ReplyButton({ event, account }: ReplyProps): ReactNode {
  const [isOpen, setOpen] = useState(false)
  const { busy } = useTransaction({ kind: 'note', eventId: event.id })
  return (
    <>
      <Button busy={busy} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {event.form?.questions ? 'Edit name and answers' : 'Edit name'}
      </Button>
      {isOpen && (
        <ReplyDialog key={account} event={event} account={account} onClose={() => setOpen(false)} />
      )}
    </>
  )
}
