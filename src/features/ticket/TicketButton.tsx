import { QrCode } from 'lucide-react'
import { lazy, type ReactNode, Suspense, useState } from 'react'
import type { Hex } from '@/domain/hex.ts'
import { Button } from '@/ui/Button.tsx'
import { savedCode, type TicketEvent } from './saved-tickets.ts'

const TicketDialog = lazy(() => import('./TicketDialog.tsx'))

export function TicketButton({ event, account }: { event: TicketEvent; account: Hex }): ReactNode {
  const [open, setOpen] = useState(false)
  return (
    <>
      <Button
        variant="primary"
        size="lg"
        className="w-full"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <QrCode /> {savedCode(event.id, account) ? 'Show your ticket' : 'Get your ticket'}
      </Button>
      <Suspense>
        {open && (
          <TicketDialog
            key={account}
            event={event}
            guest={account}
            onClose={() => setOpen(false)}
          />
        )}
      </Suspense>
    </>
  )
}
