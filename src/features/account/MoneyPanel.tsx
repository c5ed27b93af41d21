import { Link } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { useWallet } from '@/chain/wallet/state.ts'
import { Money } from '@/components/Money.tsx'
import { WithdrawButton } from '@/components/WithdrawButton.tsx'
import { useMoment } from '@/data/moment.ts'
import { transact } from '@/data/transactions/transact.ts'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import { titleOf } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { type Amount, type Ledger, type Sum, sumsOf, totals } from '@/domain/ledger.ts'
import { Button } from '@/ui/Button.tsx'

const reasons: Record<Sum['kind'], string> = {
  held: 'Deposit held',
  unseated: 'Refund: no seat came free',
  refund: 'Refund to collect',
  share: 'Share of no-show deposits',
}

function Total({
  label,
  amounts,
  partial,
}: {
  label: string
  amounts: Amount[]
  partial?: boolean
}): ReactNode {
  return (
    <div className="min-w-0 grow">
      <dt className="text-muted text-sm">{label}</dt>
      {amounts.length === 0 && (
        <dd className="font-semibold text-muted text-xl">{partial ? 'Unknown' : 'Nothing'}</dd>
      )}
      {totals(amounts).map(({ token, amount }) => (
        <dd key={token} className="font-semibold text-xl tracking-tight">
          {partial && <span className="font-normal text-muted text-sm">At least </span>}
          <Money amount={amount} token={token} />
        </dd>
      ))}
    </div>
  )
}

function Line({
  title,
  note,
  children,
}: Record<'title' | 'note' | 'children', ReactNode>): ReactNode {
  return (
    <li className="flex items-center justify-between gap-4 border-line border-t py-2.5 text-sm last:pb-0">
      <div className="min-w-0 flex-1">
        <p className="truncate font-medium leading-6">{title}</p>
        <p className="text-muted">{note}</p>
      </div>
      <div className="flex max-w-1/2 flex-col items-end gap-1 text-right font-medium">
        {children}
      </div>
    </li>
  )
}

interface MoneyPanelProps {
  account: Hex
  ledger: Ledger
  /** The ledger may lack some events. */
  partial?: boolean
}

/** All money that the contract holds for an account or owes it. */
export function MoneyPanel({ account, ledger, partial }: MoneyPanelProps): ReactNode {
  const { now, isPast } = useMoment()
  const connected = useWallet((wallet) => wallet.address)
  const { busy } = useTransaction({ kind: 'collect-all' })
  const { owed, held } = sumsOf(ledger.places, now)
  const { credits } = ledger
  const collectable = [...owed, ...credits]
  const canAct = connected === account && !isPast

  function collectAll(): void {
    void transact({
      kind: 'collect-all',
      title: 'Collect your money',
      success: 'You have been paid out.',
      calls: async (from) => (await import('./collect-calls.ts')).collectCalls(from, owed, credits),
    })
  }

  return (
    <section aria-label="Money" className="card grid grid-cols-1 gap-4 p-4 sm:p-5">
      <div className="flex flex-wrap items-center gap-4">
        <dl className="flex min-w-0 flex-1 basis-72 flex-wrap gap-x-6 gap-y-3">
          <Total label="Ready to collect" amounts={collectable} partial={partial} />
          <Total label="Held as deposits" amounts={held} partial={partial} />
        </dl>
        {canAct && collectable.length > 0 && (
          <Button
            variant="primary"
            size="lg"
            className="max-sm:w-full"
            busy={busy}
            onClick={collectAll}
          >
            Collect all
          </Button>
        )}
      </div>
      {!connected && !isPast && collectable.length > 0 && (
        <p className="text-muted text-sm">If this account is yours, sign in to collect.</p>
      )}
      <ul className="empty:hidden">
        {credits.map(({ token, amount }) => (
          <Line key={token} title="Credit" note="A payment that did not go through">
            <Money amount={amount} token={token} />
            {canAct && <WithdrawButton account={account} token={token} amount={amount} />}
          </Line>
        ))}
        {[...owed, ...held].map(({ event, kind, token, amount }) => (
          <Line
            key={event.id}
            note={reasons[kind]}
            title={
              <Link
                to="/events/$id"
                params={{ id: event.id }}
                className="block w-fit max-w-full truncate -outline-offset-2 hover:text-accent"
              >
                <bdi>{titleOf(event)}</bdi>
              </Link>
            }
          >
            <Money amount={amount} token={token} />
          </Line>
        ))}
      </ul>
    </section>
  )
}
