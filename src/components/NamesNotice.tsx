import { type ReactNode, use, useState } from 'react'
import { useWallet } from '@/chain/wallet/state.ts'
import { addPastedKeys } from '@/data/keys/key-file.ts'
import { keysTried } from '@/data/keys/keys-tried.ts'
import { GuestNotesContext } from '@/data/notes/use-guest-notes.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Form } from '@/ui/Form.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { TextField } from '@/ui/TextField.tsx'
import { UnlockButton } from './UnlockButton.tsx'

const NO_FIT = 'That key does not open this event’s list. It may be for another event, or replaced.'

/** A key that fits takes this away with the notice, so one that is still here did not. */
function PasteDialog({ event, onClose }: { event: TurnoutEvent; onClose: () => void }): ReactNode {
  const account = useWallet((wallet) => wallet.address)
  const [text, setText] = useState('')
  const [problem, setProblem] = useState<string>()
  function add(): void {
    if (addPastedKeys(text, event.id, account)) void keysTried().then(() => setProblem(NO_FIT))
    else setProblem('There is no whole key in that. Copy all of the link or file.')
  }
  return (
    <Dialog title="Paste a link or key" onClose={onClose}>
      <Form onSubmit={add} className="grid grid-cols-1 gap-4">
        <TextField
          label="The host’s link, or your saved key"
          verbatim
          eager
          rows={4}
          value={text}
          error={problem}
          onChange={(typed) => {
            setText(typed)
            setProblem(undefined)
          }}
        />
        <Button type="submit" variant="primary" size="lg">
          Use this key
        </Button>
      </Form>
    </Dialog>
  )
}

interface NamesNoticeProps {
  event: TurnoutEvent
  /** More for the event's own host to try. */
  lastResort?: ReactNode
}

function Locked({ event, lastResort }: NamesNoticeProps): ReactNode {
  const isOwn = useWallet((wallet) => wallet.address === event.host)
  const [isPasting, setPasting] = useState(false)
  const actions = (
    <>
      {isOwn && <UnlockButton account={event.host}>Show names</UnlockButton>}
      <Button
        size="sm"
        className="bg-surface"
        aria-haspopup="dialog"
        onClick={() => setPasting(true)}
      >
        Paste a link or key
      </Button>
      {isOwn && lastResort}
    </>
  )
  return (
    <>
      <Notice tone="accent" title="Guests’ names are locked on this device" action={actions}>
        {isOwn
          ? 'A free signature opens them.'
          : 'Open the link that the host sent you: it holds the key.'}{' '}
        All else works by address without it.
      </Notice>
      {isPasting && <PasteDialog event={event} onClose={() => setPasting(false)} />}
    </>
  )
}

/** Says why guests' names are not shown to someone who may read them, and what to do. */
export function NamesNotice(props: NamesNoticeProps): ReactNode {
  const { state } = use(GuestNotesContext)
  if (state === 'locked') return <Locked {...props} />
  if (state !== 'failed') return null
  return (
    <Notice tone="warn" title="Guests’ names cannot be loaded right now">
      All else works by address.
    </Notice>
  )
}
