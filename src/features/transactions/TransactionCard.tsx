import { Check, CircleAlert, Clock, LoaderCircle, X } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import type { TransactionRecord } from '@/chain/transactions/record.ts'
import { useWallet } from '@/chain/wallet/state.ts'
import { describeTransaction } from '@/components/describe-transaction.ts'
import { SwitchNetworkButton } from '@/components/SwitchNetworkButton.tsx'
import { updateTransaction } from '@/data/transactions/store.ts'
import { shortHex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { Button } from '@/ui/Button.tsx'
import { toneClass } from '@/ui/tone.ts'

const SUCCESS_SHOWN_MS = 5000
const steps = ['Signed', 'Mined', 'Indexed']
const icons = { neutral: X, accent: Clock, good: Check, warn: Clock, bad: CircleAlert }

function Steps({ done }: { done: number }): ReactNode {
  return (
    <ol className="mt-2.5 flex flex-wrap gap-1 text-xs *:flex-1 *:basis-13">
      {steps.map((step, index) => (
        <li key={step} className={index < done ? 'text-ink' : 'text-muted'}>
          <span className={`mb-1 block h-1 rounded-full ${index < done ? 'bg-good' : 'bg-line'}`} />
          {step}
          <span className="sr-only">{index < done ? ': done' : ': not yet'}</span>
        </li>
      ))}
    </ol>
  )
}

interface TransactionCardProps {
  record: TransactionRecord
  /** It has succeeded, and there is nothing more to wait for. */
  isDone: boolean
}

export function TransactionCard({ record, isDone }: TransactionCardProps): ReactNode {
  const { address, chainId } = useWallet()
  const [nowMs, setNowMs] = useState(Date.now)
  const { id, hash } = record
  useEffect(() => {
    const tick = setInterval(() => setNowMs(Date.now()), 1000)
    return () => clearInterval(tick)
  }, [])
  useEffect(() => {
    if (!isDone) return
    const timer = setTimeout(() => updateTransaction(id, { dismissed: true }), SUCCESS_SHOWN_MS)
    return () => clearTimeout(timer)
  }, [id, isDone])

  const { sentence, tone, spinning, stepsDone } = describeTransaction(record, nowMs, isDone)
  const Icon = spinning ? LoaderCircle : icons[tone]
  const { explorerUrl } = site().chain
  return (
    <li className="card pointer-events-auto flex gap-3 p-3.5 text-sm shadow-float">
      <span className={`grid size-8 shrink-0 place-items-center rounded-full ${toneClass[tone]}`}>
        <Icon className={`size-4 ${spinning ? 'motion-safe:animate-spin' : ''}`} />
      </span>
      <div className="min-w-0 flex-1">
        <p className="truncate font-semibold">{record.title}</p>
        <p className="text-muted">{sentence}</p>
        {address && address !== record.from && (
          <p className="mt-1 text-muted">
            This is for your other account, {shortHex(record.from)}.
          </p>
        )}
        {record.failure?.reason === 'wrong-network' && chainId !== site().chain.id && (
          <div className="mt-2 flex flex-wrap gap-2">
            <SwitchNetworkButton />
          </div>
        )}
        {stepsDone !== undefined && !record.isWalletless && <Steps done={stepsDone} />}
        {hash && explorerUrl && !record.isWalletless && (
          <a
            href={`${explorerUrl.replace(/\/$/, '')}/tx/${hash}`}
            target="_blank"
            rel="noreferrer"
            className="link mt-2 inline-block text-xs"
          >
            View in the explorer
          </a>
        )}
      </div>
      <Button
        variant="ghost"
        size="icon"
        aria-label="Dismiss"
        className="-mt-1.5 -mr-1.5"
        onClick={() => updateTransaction(id, { dismissed: true })}
      >
        <X />
      </Button>
    </li>
  )
}
