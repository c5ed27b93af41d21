import { Lock, LockOpen } from 'lucide-react'
import type { ReactNode } from 'react'
import { useWallet } from '@/chain/wallet/state.ts'
import { Fact } from '@/components/EventFacts.tsx'
import { LinkedText } from '@/components/OutsideLink.tsx'
import { UnlockButton } from '@/components/UnlockButton.tsx'
import type { Obstacle, SealedReader } from '@/data/keys/make-reader.ts'
import type { TurnoutEvent } from '@/domain/event.ts'

export const OBSTACLES: Record<Obstacle, string> = {
  'not-invited': 'Shown to those who open the invitation link.',
  'not-approved': 'Shown to guests whom a host has approved.',
  'needs-signature': 'A free signature opens it on this device.',
  'not-shared': 'A host has yet to send you its key.',
  'other-key':
    'This device lacks the key that you asked with. Save your name again here, and a host can send a new one.',
  'no-host-key': 'This device lacks the hosts’ key. Open Manage to get it.',
}

export function OpenWithWallet({
  reader,
  children,
}: {
  reader: SealedReader | undefined
  children: string
}): ReactNode {
  const account = useWallet((wallet) => wallet.address)
  if (!account || reader?.obstacle !== 'needs-signature') return null
  return (
    <div className="mt-2 flex flex-wrap gap-2">
      <UnlockButton account={account}>{children}</UnlockButton>
    </div>
  )
}

interface PrivatePlaceProps {
  event: TurnoutEvent
  reader: SealedReader | undefined
}

export function PrivatePlace({ event, reader }: PrivatePlaceProps): ReactNode {
  if (!event.access || !event.form || event.form.place === '0x') return null
  const note = 'text-[0.8125rem] text-muted leading-5 sm:text-sm'
  if (reader?.place) {
    return (
      <Fact tile={<LockOpen />}>
        <p className="whitespace-pre-line font-medium">
          <bdi>
            <LinkedText text={reader.place} />
          </bdi>
        </p>
        <p className={note}>
          Private: for {event.access === 'APPROVAL' ? 'approved' : 'invited'} guests only.
        </p>
      </Fact>
    )
  }
  return (
    <Fact tile={<Lock />}>
      <p className="font-medium">The exact place is private</p>
      <p className={note}>
        {reader ? OBSTACLES[reader.obstacle] : 'Checking whether you may see it…'}
      </p>
      <OpenWithWallet reader={reader}>Show the place</OpenWithWallet>
    </Fact>
  )
}
