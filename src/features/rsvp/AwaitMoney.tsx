import { LoaderCircle } from 'lucide-react'
import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react'
import { AddMoney } from '@/components/AddMoney.tsx'
import { Money } from '@/components/Money.tsx'
import { balancePaceMs } from '@/data/account/use-balance.ts'
import { useChainRead } from '@/data/use-read.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { Notice } from '@/ui/Notice.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { readMissing } from './read-missing.ts'

interface AwaitMoneyProps {
  event: TurnoutEvent
  account: Hex
  /** Called once, as soon as the account has enough. */
  onEnough: () => void
}

/** Between a guest's yes and their RSVP, for an account that has no wallet. */
export default function AwaitMoney({ event, account, onEnough }: AwaitMoneyProps): ReactNode {
  const { data: missing, isError } = useChainRead(
    ['missing', event.id, account],
    () => readMissing(event, account),
    { refetchInterval: balancePaceMs(), refetchOnWindowFocus: true },
  )
  const hasGoneOn = useRef(false)
  const goOn = useEffectEvent(onEnough)
  useEffect(() => {
    if (missing !== null || hasGoneOn.current) return
    hasGoneOn.current = true
    goOn()
  }, [missing])

  const unreachable = isError && (
    <Notice tone="warn">Your balance cannot be checked right now. We keep trying.</Notice>
  )
  if (!missing) return unreachable || <Skeleton className="h-40 rounded-xl" />
  const { token, amount, purpose } = missing
  return (
    <div className="grid grid-cols-1 gap-4">
      <div role="status">
        <h3 className="font-semibold text-lg tracking-tight">
          Add <Money amount={amount} token={token} /> for {purpose}
        </h3>
        <p className="mt-1 flex gap-2 text-muted text-sm">
          <LoaderCircle className="mt-0.5 size-4 shrink-0 motion-safe:animate-spin" />
          Keep this open, and your RSVP goes on when it arrives. No seat is held until then.
        </p>
      </div>
      {unreachable}
      <AddMoney request={{ to: account, token, amount }} />
    </div>
  )
}
