import { DoorClosed, KeyRound } from 'lucide-react'
import type { ReactNode } from 'react'
import { requireWallet } from '@/chain/wallet/state.ts'
import type { CheckIn } from '@/data/guests/check-in-queue.ts'
import type { Phase } from '@/domain/event.ts'
import { plural } from '@/domain/plural.ts'
import { Button } from '@/ui/Button.tsx'
import { CopyButton } from '@/ui/CopyButton.tsx'
import { EmptyState } from '@/ui/EmptyState.tsx'
import { GuestName } from './GuestName.tsx'
import { UnsendableNotice } from './UnsendableNotice.tsx'
import type { Access } from './use-access.ts'

const closings: Partial<Record<Phase, string>> = {
  settled: 'The event has been settled.',
  cancelled: 'The event was cancelled, and every deposit still held is owed back.',
  lapsed: 'The event has lapsed, and every deposit still held is owed back.',
}

function Stranded({ unsent, children }: { unsent: CheckIn[]; children: string }): ReactNode {
  const title = `${plural(unsent.length, 'check-in')} not sent`
  return (
    <UnsendableNotice checkIns={unsent} className="mx-auto max-w-md" title={title}>
      {children}
    </UnsendableNotice>
  )
}

export function ClosedDoor({ phase, unsent }: { phase: Phase; unsent: CheckIn[] }): ReactNode {
  return (
    <>
      <EmptyState icon={DoorClosed} as="h2" title="Check-in is closed">
        {closings[phase]}
      </EmptyState>
      <Stranded unsent={unsent}>
        {phase === 'settled'
          ? 'These guests came but counted as no-shows. Give the host their addresses, so that it can be put right.'
          : 'These guests lose nothing by it.'}
      </Stranded>
    </>
  )
}

interface LockedDoorProps {
  access: Access
  unsent: CheckIn[]
}

export function LockedDoor({ access, unsent }: LockedDoorProps): ReactNode {
  const isRevoked = access.state === 'link-revoked'
  const title = isRevoked
    ? 'This door link has been revoked'
    : 'The door is for the host and door staff'
  return (
    <>
      {'account' in access ? (
        <EmptyState
          icon={KeyRound}
          as="h2"
          title={title}
          action={<CopyButton text={access.account}>Copy your address</CopyButton>}
        >
          You are connected as <GuestName address={access.account} />,{' '}
          {access.state === 'refused'
            ? 'who is neither.'
            : 'and it takes a network to see whether you are staff.'}{' '}
          The host can add you on the Manage page.
        </EmptyState>
      ) : (
        <EmptyState
          icon={KeyRound}
          as="h2"
          title={title}
          action={
            <Button variant="primary" onClick={requireWallet}>
              Connect to open the door
            </Button>
          }
        >
          {isRevoked
            ? 'Ask the host for a new one.'
            : 'Open the host’s door link, or connect, while you have a network. After that this device works without one.'}
        </EmptyState>
      )}
      <Stranded unsent={unsent}>
        Connect as the host or door staff to send them, or give the host their addresses.
      </Stranded>
    </>
  )
}
