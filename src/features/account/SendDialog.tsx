import { type ReactNode, useState } from 'react'
import { encodeFunctionData, erc20Abi } from 'viem'
import type { Call } from '@/chain/transactions/record.ts'
import { readFee } from '@/chain/transactions/simulate.ts'
import { isSponsored, useWallet } from '@/chain/wallet/state.ts'
import { ActionDialog } from '@/components/ActionDialog.tsx'
import { AddressField } from '@/components/AddressField.tsx'
import { usePayeeInput } from '@/data/account/use-address-input.ts'
import { useBalance } from '@/data/account/use-balance.ts'
import { useRead } from '@/data/use-read.ts'
import { amountText, parseAmount } from '@/domain/amount.ts'
import { type Hex, shortHex, ZERO_ADDRESS } from '@/domain/hex.ts'
import { formatMoney, type Token } from '@/domain/money.ts'
import type { PaymentRequest } from '@/domain/payment-request.ts'
import { site } from '@/domain/site.ts'
import { TextField } from '@/ui/TextField.tsx'

const TRANSFER_GAS = 30_000n

function transferCall(token: Hex, to: Hex, amount: bigint): Call {
  if (token === ZERO_ADDRESS) return { to, data: '0x', value: amount }
  const data = encodeFunctionData({ abi: erc20Abi, functionName: 'transfer', args: [to, amount] })
  return { to: token, data, value: 0n }
}

/** The balance, less the fee where that comes out of it. Undefined until it is known. */
function useSendable(token: Hex): bigint | undefined {
  const wallet = useWallet()
  const balance = useBalance(wallet.address, token)
  const paysFee = token === ZERO_ADDRESS && !isSponsored(wallet)
  const { data: fee } = useRead(['transfer-fee'], () => readFee(TRANSFER_GAS), { skip: !paysFee })
  if (!paysFee || balance === undefined) return balance
  return fee === undefined ? undefined : balance > fee ? balance - fee : 0n
}

function readSum(
  text: string,
  token: Token,
  most: bigint | undefined,
): { value?: bigint; error?: string } {
  const amount = text.trim() ? parseAmount(text, token) : undefined
  if (amount?.kind === 'error') return { error: amount.message }
  if (amount?.kind === 'ambiguous') {
    const readings = amount.readings.map((reading) => reading.text).join(' or ')
    return { error: `That can be read in two ways. Write ${readings}.` }
  }
  if (!amount?.value) return { error: 'Enter an amount above 0.' }
  if (most === undefined || amount.value <= most) return { value: amount.value }
  return { error: `You can send at most ${formatMoney(most, token)}.` }
}

interface SendDialogProps {
  token: Token
  /** Someone else's, which fixes where the money goes. */
  request?: PaymentRequest
  onClose: () => void
}

/** Sends the connected account's own money. */
export function SendDialog({ token, request, onClose }: SendDialogProps): ReactNode {
  const most = useSendable(token.address)
  const from = useWallet((wallet) => wallet.address)
  const [toText, setToText] = useState('')
  const typed = usePayeeInput(request?.to ?? toText, token.address)
  const payee = from && typed.address === from ? { error: 'That is this same account.' } : typed
  const suggested = request ? request.amount : most
  const [edited, setEdited] = useState<string>()
  const text = edited ?? (suggested ? amountText(suggested, token.decimals) : '')
  const { value, error } = readSum(text, token, most)
  const to = payee.address
  return (
    <ActionDialog
      onClose={onClose}
      title={`Send ${token.symbol}${token.verified ? '' : ' (unverified)'}`}
      kind="transfer"
      confirmLabel="Send the money"
      intent={
        to && value
          ? {
              title: `Send ${formatMoney(value, token)} to ${shortHex(to)}`,
              success: 'The money has been sent.',
              calls: () => [transferCall(token.address, to, value)],
            }
          : undefined
      }
    >
      <AddressField
        label="Send to"
        value={request?.to ?? toText}
        onChange={setToText}
        readOnly={!!request}
        reading={payee}
        hint={`It must take ${token.symbol} on ${site().chain.name}. This cannot be undone.`}
      />
      <TextField
        label="Amount"
        verbatim
        inputMode="decimal"
        value={text}
        error={error}
        hint={most !== undefined && `Up to ${formatMoney(most, token)}.`}
        onChange={setEdited}
      />
    </ActionDialog>
  )
}
