import { type ReactNode, useState } from 'react'
import { usePayeeInput } from '@/data/account/use-address-input.ts'
import { transact } from '@/data/transactions/transact.ts'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Form } from '@/ui/Form.tsx'
import { AddressField } from './AddressField.tsx'
import { Money } from './Money.tsx'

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
  const { address, error } = usePayeeInput(text, token)

  function send(to: Hex): void {
    onClose()
    void transact({
      kind: 'withdraw',
      title: 'Withdraw your credit',
      success: 'The money has been sent.',
      calls: async () => [
        (await import('@/chain/contract.ts')).turnoutCall('withdraw', [token, to]),
      ],
    })
  }

  return (
    <Dialog title="Withdraw your credit" onClose={onClose}>
      <Form className="grid grid-cols-1 gap-4" onSubmit={address && (() => send(address))}>
        <p className="text-muted">
          All <Money amount={amount} token={token} /> goes to the address below, on{' '}
          {site().chain.name}. This cannot be undone.
        </p>
        <AddressField
          label="Send to"
          value={text}
          onChange={setText}
          reading={{ address, error }}
          hint={
            address === account
              ? 'Your own address. If it refused the money before, use another.'
              : address
          }
        />
        <Button type="submit" variant="primary" size="lg">
          Send the money
        </Button>
      </Form>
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
