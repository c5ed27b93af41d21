import { type ReactNode, useState } from 'react'
import { useTransaction } from '@/chain/transactions/use-transaction.ts'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { Money } from '@/features/event/Money.tsx'
import { addressPlaceholder, useAddressInput } from '@/features/host/use-address-input.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Field } from '@/ui/Field.tsx'
import { withdraw } from './actions.ts'

interface Credit {
  account: Hex
  token: Hex
  amount: bigint
}

function WithdrawDialog({
  account,
  token,
  amount,
  onClose,
}: Credit & { onClose: () => void }): ReactNode {
  const [text, setText] = useState<string>(account)
  const [tried, setTried] = useState(false)
  const { address, error } = useAddressInput(text)
  const isContract = address === token || address === site().contract
  const problem = isContract ? 'Money sent to that contract would be lost.' : error

  function send(): void {
    setTried(true)
    if (!address || problem) return
    onClose()
    void withdraw(token, address)
  }

  return (
    <Dialog title="Withdraw your credit" onClose={onClose}>
      <form
        className="grid grid-cols-1 gap-4"
        onSubmit={(submit) => {
          submit.preventDefault()
          send()
        }}
      >
        <p className="text-muted">
          All <Money amount={amount} token={token} /> goes to the address below, on{' '}
          {site().chain.name}. This cannot be undone.
        </p>
        <Field
          label="Send to"
          error={tried && problem}
          hint={
            address === account
              ? 'Your own address. If it refused the money before, use another.'
              : address
          }
        >
          {(control) => (
            <input
              {...control}
              value={text}
              placeholder={addressPlaceholder()}
              autoComplete="off"
              autoCapitalize="off"
              spellCheck={false}
              onChange={(change) => setText(change.target.value)}
            />
          )}
        </Field>
        <Button type="submit" variant="primary" size="lg">
          Send the money
        </Button>
      </form>
    </Dialog>
  )
}

export function WithdrawButton(credit: Credit): ReactNode {
  const [open, setOpen] = useState(false)
  const { busy } = useTransaction({ kind: 'withdraw' })
  return (
    <>
      <Button size="sm" busy={busy} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Withdraw
      </Button>
      {open && <WithdrawDialog {...credit} onClose={() => setOpen(false)} />}
    </>
  )
}
