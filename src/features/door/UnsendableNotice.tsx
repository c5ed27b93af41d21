import { type ReactNode, useState } from 'react'
import { type CheckIn, removeCheckIns } from '@/data/guests/check-in-queue.ts'
import { Button } from '@/ui/Button.tsx'
import { CopyButton } from '@/ui/CopyButton.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Notice } from '@/ui/Notice.tsx'

interface UnsendableNoticeProps {
  checkIns: CheckIn[]
  title: string
  className?: string
  children: ReactNode
}

/** Check-ins that this door cannot send, which can be copied or discarded. */
export function UnsendableNotice({ checkIns, ...notice }: UnsendableNoticeProps): ReactNode {
  // Not the browser's own question, which a scanner's Enter would answer.
  const [isAsking, setAsking] = useState(false)
  if (checkIns.length === 0) return null
  const addresses = checkIns.map(({ guest }) => guest).join('\n')
  const actions = (
    <>
      <CopyButton size="sm" className="bg-surface" text={addresses}>
        Copy their addresses
      </CopyButton>
      <Button variant="ghost" size="sm" aria-haspopup="dialog" onClick={() => setAsking(true)}>
        Discard
      </Button>
    </>
  )
  function discard(): void {
    setAsking(false)
    removeCheckIns(checkIns)
  }
  return (
    <>
      <Notice tone="warn" action={actions} {...notice} />
      {isAsking && (
        <Dialog title="Discard these check-ins?" onClose={() => setAsking(false)}>
          <p className="mb-5 text-[0.9375rem] text-muted">There is no other copy.</p>
          <Button variant="danger" className="w-full" onClick={discard}>
            Discard them
          </Button>
        </Dialog>
      )}
    </>
  )
}
