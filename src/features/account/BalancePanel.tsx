import { type ReactNode, useState } from 'react'
import { AddMoney } from '@/components/AddMoney.tsx'
import { Money } from '@/components/Money.tsx'
import { useBalance } from '@/data/account/use-balance.ts'
import { listedTokens, useToken } from '@/data/use-token.ts'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Panel } from '@/ui/Panel.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { SendDialog } from './SendDialog.tsx'

function Balance({ account, token: address }: { account: Hex; token: Hex }): ReactNode {
  const token = useToken(address)
  const [dialog, setDialog] = useState<'add' | 'send'>()
  const balance = useBalance(account, address, dialog === 'add' ? Number.POSITIVE_INFINITY : 0)
  const close = (): void => setDialog(undefined)
  if (!token || (!token.verified && !balance)) return null
  const amount =
    balance === undefined ? (
      <Skeleton className="h-7 w-28" />
    ) : (
      <Money amount={balance} token={address} />
    )
  return (
    <li className="flex flex-wrap items-center gap-2 py-2.5 first:pt-0 last:pb-0">
      <div className="mr-auto min-w-0 font-semibold text-xl tracking-tight">{amount}</div>
      <Button
        size="sm"
        aria-label={`Add ${token.symbol}`}
        aria-haspopup="dialog"
        onClick={() => setDialog('add')}
      >
        Add
      </Button>
      <Button
        size="sm"
        aria-label={`Send ${token.symbol}`}
        aria-haspopup="dialog"
        disabled={!balance}
        onClick={() => setDialog('send')}
      >
        Send
      </Button>
      {dialog === 'send' && <SendDialog token={token} onClose={close} />}
      {dialog === 'add' && (
        <Dialog title={`Add ${token.symbol}`} onClose={close}>
          <div className="grid grid-cols-1 gap-4">
            <div role="status" className="-mt-3 flex flex-wrap gap-x-1 text-muted">
              You have {amount}
            </div>
            <AddMoney request={{ to: account, token: address }} />
          </div>
        </Dialog>
      )}
    </li>
  )
}

interface BalancePanelProps {
  account: Hex
  /** Those of the account's events, in which a refund may have come. */
  tokens: Hex[]
}

/** What a wallet would show and do, for an account that has none. */
export default function BalancePanel({ account, tokens }: BalancePanelProps): ReactNode {
  const listed = listedTokens().map(({ address }) => address)
  const shown = new Set([site().defaultToken ?? [], listed, tokens].flat())
  return (
    <div className="mb-3 md:mb-4">
      <Panel title="Your balance" lead="Refunds arrive here. It is yours to send anywhere.">
        <ul className="divide-y divide-line">
          {[...shown].map((token) => (
            <Balance key={token} account={account} token={token} />
          ))}
        </ul>
      </Panel>
    </div>
  )
}
