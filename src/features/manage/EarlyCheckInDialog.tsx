import type { ReactNode } from 'react'
import type { EventDialogProps } from '@/components/ActionDialog.tsx'
import { CheckInEffect } from '@/components/CheckInEffect.tsx'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'

interface EarlyCheckInDialogProps extends EventDialogProps {
  name: string
  onConfirm: () => void
}

export function EarlyCheckInDialog(props: EarlyCheckInDialogProps): ReactNode {
  const { event, name, onConfirm, onClose } = props
  return (
    <Dialog title="Check in already?" onClose={onClose}>
      <div className="grid grid-cols-1 gap-2">
        <p className="text-muted">This would be a real check-in of {name}.</p>
        <CheckInEffect event={event} />
        <Button variant="primary" size="lg" className="mt-2" onClick={onClose}>
          Not yet
        </Button>
        <Button
          variant="danger"
          size="lg"
          onClick={() => {
            onClose()
            onConfirm()
          }}
        >
          Check in anyway
        </Button>
      </div>
    </Dialog>
  )
}
