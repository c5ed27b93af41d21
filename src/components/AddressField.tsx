import type { ReactNode } from 'react'
import { type AddressInput, addressPlaceholder } from '@/data/account/use-address-input.ts'
import { parseAddress } from '@/domain/hex.ts'
import { TextField } from '@/ui/TextField.tsx'

interface AddressFieldProps {
  label: string
  value: string
  onChange: (value: string) => void
  /** What `useAddressInput` made of the value. */
  reading: AddressInput
  hint?: ReactNode
  readOnly?: boolean
}

export function AddressField({ reading, hint, ...field }: AddressFieldProps): ReactNode {
  const isSpelledOut = !reading.address || reading.address === parseAddress(field.value)
  return (
    <TextField
      {...field}
      verbatim
      data-takes-address
      placeholder={addressPlaceholder()}
      error={reading.error}
      hint={isSpelledOut ? hint : `That is ${reading.address}.`}
    />
  )
}
