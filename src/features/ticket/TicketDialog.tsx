import { ImageDown, PenLine, ScanLine } from 'lucide-react'
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react'
import { useWallet } from '@/chain/wallet/state.ts'
import { keepOfflineCopy } from '@/data/offline-copy.ts'
import type { Hex } from '@/domain/hex.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { savedCode, saveTicket, type TicketEvent } from './saved-tickets.ts'
import { TicketPicture } from './TicketPicture.tsx'

interface TicketDialogProps {
  event: TicketEvent
  guest: Hex
  onClose: () => void
}

const facts = [
  { Icon: PenLine, text: 'Your wallet signs it. That is free and moves no money.' },
  { Icon: ScanLine, text: 'Show it at the door, where it is scanned to check you in.' },
  { Icon: ImageDown, text: 'Save it as an image, and it works on any phone, with no wallet.' },
]

export default function TicketDialog({ event, guest, onClose }: TicketDialogProps): ReactNode {
  const [code, setCode] = useState(() => savedCode(event.id, guest))
  const [signing, setSigning] = useState(false)
  const [problem, setProblem] = useState<string>()
  const isWalletless = useWallet((wallet) => wallet.isWalletless)
  const [kept, setKept] = useState(true)

  // Saved again at each showing, so that the offline ticket follows a change of time or place.
  useEffect(() => {
    if (!code) return
    setKept(saveTicket({ event, guest, code }))
    void keepOfflineCopy()
  }, [event, guest, code])

  async function sign(): Promise<void> {
    setSigning(true)
    setProblem(undefined)
    try {
      const { signTicket } = await import('./sign-ticket.ts')
      setCode(await signTicket(event.id, guest))
    } catch (error) {
      setProblem((error as Error).message)
    }
    setSigning(false)
  }

  // With no wallet to open, there is nothing to explain first.
  const signAtOnce = useEffectEvent(() => isWalletless && !code && sign())
  useEffect(() => void signAtOnce(), [])

  const label = code ? 'Sign again' : 'Sign to get your ticket'
  return (
    <Dialog title="Your ticket" onClose={onClose}>
      <div className="grid grid-cols-1 gap-3">
        {code ? (
          <TicketPicture ticket={{ event, guest, code }} />
        ) : isWalletless ? (
          !problem && <Skeleton className="mx-auto aspect-[9/13] w-full max-w-80 rounded-2xl" />
        ) : (
          <ul className="mb-2 grid gap-3.5 text-[0.9375rem]">
            {facts.map(({ Icon, text }) => (
              <li key={text} className="flex items-center gap-3">
                <span className="grid size-10 shrink-0 place-items-center rounded-xl bg-accent-soft text-accent">
                  <Icon className="size-5" />
                </span>
                {text}
              </li>
            ))}
          </ul>
        )}
        {!kept && <Notice tone="warn">This browser cannot keep the ticket. Save the image.</Notice>}
        {problem && <Notice tone="bad">{problem}</Notice>}
        {(!isWalletless || problem) && (
          <Button
            variant={code ? 'ghost' : 'primary'}
            size={code ? 'sm' : 'lg'}
            busy={signing}
            onClick={sign}
          >
            {signing ? 'Confirm in your wallet' : label}
          </Button>
        )}
      </div>
    </Dialog>
  )
}
