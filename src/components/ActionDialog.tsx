import type { ReactNode } from 'react'
import { type Intent, isMined } from '@/chain/transactions/record.ts'
import { transact } from '@/data/transactions/transact.ts'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Form } from '@/ui/Form.tsx'
import { AttemptStatus } from './AttemptStatus.tsx'

export interface EventDialogProps {
  event: TurnoutEvent
  onClose: () => void
}

interface ActionDialogProps {
  event?: TurnoutEvent
  onClose: () => void
  title: string
  kind: string
  /** Undefined while a field is wrong. */
  intent: Omit<Intent, 'kind' | 'eventId'> | undefined
  /** Confirming then only closes the dialog. */
  unchanged?: boolean
  confirmLabel: string
  danger?: boolean
  /** Adds a button that only closes the dialog. */
  keepLabel?: string
  /** Closes the dialog unless given. */
  onMined?: () => void
  children: ReactNode
}

/** Explains one transaction and sends it. If that fails, the dialog stays with all that was typed. */
export function ActionDialog(props: ActionDialogProps): ReactNode {
  const { event, title, kind, intent, confirmLabel, danger, onClose, onMined = onClose } = props
  const subject = { kind, eventId: event?.id }
  const { busy } = useTransaction(subject)

  async function send(): Promise<void> {
    if (intent && !busy && isMined(await transact({ ...intent, ...subject }))) onMined()
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <Form
        onSubmit={props.unchanged ? onClose : intent && send}
        className="grid grid-cols-1 gap-4 text-[0.9375rem]"
      >
        {props.children}
        <AttemptStatus {...subject} />
        <Button type="submit" size="lg" variant={danger ? 'danger' : 'primary'} busy={busy}>
          {confirmLabel}
        </Button>
        {props.keepLabel && (
          <Button size="lg" className="-mt-2" onClick={onClose}>
            {props.keepLabel}
          </Button>
        )}
      </Form>
    </Dialog>
  )
}
