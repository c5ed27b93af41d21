import type { ReactNode } from 'react'
import type { TransactionRecord } from '@/chain/transactions/record.ts'
import { useSource } from '@/data/source.ts'
import { useTransactions } from '@/data/transactions/store.ts'
import { OwnFeeDialog } from './OwnFeeDialog.tsx'
import { TransactionCard } from './TransactionCard.tsx'

export default function TransactionTray(): ReactNode {
  const shown = Object.values(useTransactions())
    .filter((record) => !record.dismissed)
    .sort((a, b) => a.id.localeCompare(b.id))
  // An index that is down would keep a card here for good.
  const indexIsDown = useSource({ at: 'present' }) === 'chain'
  const isDone = ({ state }: TransactionRecord): boolean =>
    state === 'indexed' || (state === 'mined' && indexIsDown)
  // A run of successes must not fill a phone's screen. Anything else stays until it is read.
  const cards = shown.filter((record, index) => !isDone(record) || index === shown.length - 1)
  return (
    <>
      <section
        aria-label="Transactions"
        aria-live="polite"
        className="pointer-events-none fixed inset-x-3 bottom-3 z-40 max-md:[:has([data-docked])_&]:bottom-23 sm:right-5 sm:bottom-5 sm:left-auto sm:w-96"
      >
        {/* The padding is for the cards’ shadows, which scrolling would clip. */}
        <ul className="-m-10 box-content grid max-h-[55dvh] gap-2 overflow-y-auto p-10">
          {cards.map((record) => (
            <TransactionCard key={record.id} record={record} isDone={isDone(record)} />
          ))}
        </ul>
      </section>
      <OwnFeeDialog />
    </>
  )
}
