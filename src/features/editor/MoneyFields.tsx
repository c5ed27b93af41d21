import type { ReactNode } from 'react'
import { useWallet } from '@/chain/wallet/state.ts'
import { AddressField } from '@/components/AddressField.tsx'
import { listedTokens } from '@/data/use-token.ts'
import { formatUnits } from '@/domain/money.ts'
import { site } from '@/domain/site.ts'
import { Button } from '@/ui/Button.tsx'
import { ChoiceCards } from '@/ui/ChoiceCards.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { SelectField } from '@/ui/SelectField.tsx'
import { TextField } from '@/ui/TextField.tsx'
import type { Draft } from './draft.ts'
import type { TermsReading } from './use-terms.ts'

interface MoneyFieldsProps {
  draft: Draft
  terms: TermsReading
  onChange: (change: Partial<Draft>) => void
}

function depositError({ draft, terms: { deposit } }: MoneyFieldsProps): string | undefined {
  if (deposit?.kind === 'error') return deposit.message
  if (deposit?.kind !== 'ambiguous') return undefined
  return `“${draft.deposit.trim()}” can be read in two ways. Which do you mean?`
}

function depositHint({ deposit, currency: { token } }: TermsReading): string {
  if (deposit?.kind !== 'amount' || !token) return 'Guests get it back when you check them in.'
  if (deposit.value === 0n) return 'No deposit: guests RSVP for free.'
  return `Each guest leaves ${formatUnits(deposit.value, token.decimals)} ${token.symbol} and gets it back when you check them in.`
}

export function DepositFields(props: MoneyFieldsProps): ReactNode {
  const { draft, terms, onChange } = props
  const { token, error } = terms.currency
  const currencies = listedTokens().map(({ address, symbol }) => ({
    value: address,
    label: symbol,
  }))
  return (
    <>
      <div className="grid grid-cols-1 gap-4 sm:grid-cols-[minmax(0,1fr)_min(11rem,45%)]">
        <div>
          <TextField
            label="Deposit"
            verbatim
            eager={/\d/.test(draft.deposit)}
            inputMode="decimal"
            placeholder={token && `Amount in ${token.symbol}`}
            value={draft.deposit}
            hint={depositHint(terms)}
            error={depositError(props)}
            onChange={(deposit) => onChange({ deposit })}
          />
          {terms.deposit?.kind === 'ambiguous' && token && (
            <div className="mt-2 flex flex-wrap gap-2">
              {terms.deposit.readings.map(({ text }) => (
                <Button key={text} size="sm" onClick={() => onChange({ deposit: text })}>
                  {text} {token.symbol}
                </Button>
              ))}
            </div>
          )}
        </div>
        <SelectField
          label="Currency"
          value={draft.currency}
          options={[...currencies, { value: 'other', label: 'Another token…' }]}
          onChange={(currency) => onChange({ currency })}
        />
      </div>
      {draft.currency === 'other' && (
        <TextField
          label="Token address"
          verbatim
          placeholder="0x…"
          value={draft.otherToken}
          error={error}
          onChange={(otherToken) => onChange({ otherToken })}
        />
      )}
      {token?.verified === false && (
        <Notice tone="warn" title={`Guests will see ${token.symbol} marked as unverified`}>
          It is not on this site’s list. A token that takes a fee on transfer cannot be used.
        </Notice>
      )}
    </>
  )
}

const SHARED = {
  value: 'shared',
  title: 'The guests who came',
  text: 'In equal shares, as a thank-you.',
}
const NAMED = { value: 'named', title: 'One address', text: 'Yours, or a good cause’s.' }

export function NoShowFields({ draft, terms, onChange }: MoneyFieldsProps): ReactNode {
  const me = useWallet((wallet) => wallet.address)
  const causes = (site().site?.causes ?? []).map(({ name, address }) => ({
    value: address,
    title: name,
    text: 'One of this site’s causes.',
  }))
  const cause = causes.find(({ value }) => draft.noShows === 'named' && value === draft.beneficiary)
  function choose(value: string): void {
    if (value === 'shared') onChange({ noShows: value })
    else if (value !== 'named') onChange({ noShows: 'named', beneficiary: value })
    else {
      const isCause = causes.some((one) => one.value === draft.beneficiary)
      onChange({ noShows: value, ...(isCause && { beneficiary: '' }) })
    }
  }
  return (
    <>
      <ChoiceCards
        label="What no-shows leave behind goes to"
        options={[SHARED, ...causes, NAMED]}
        value={cause?.value ?? draft.noShows}
        onChange={choose}
      />
      {draft.noShows === 'named' && !cause && (
        <div>
          <AddressField
            label="Receiving address"
            value={draft.beneficiary}
            reading={terms.beneficiary}
            hint="Guests see it before they RSVP."
            onChange={(beneficiary) => onChange({ beneficiary })}
          />
          {me && (
            <Button size="sm" className="mt-2" onClick={() => onChange({ beneficiary: me })}>
              Use my address
            </Button>
          )}
        </div>
      )}
    </>
  )
}
