import type { ReactNode } from 'react'
import { type AddressInput, addressPlaceholder } from '@/data/account/use-address-input.ts'
import { TextField } from '@/ui/TextField.tsx'

interface AddressFieldProps {
  label: string
  value: string
  onChange: (value: string) => void
  /** What `useAddressInput` made of the value. */
  reading: AddressInput
  hint?: ReactNode
}

export function AddressField({ reading, hint, ...field }: AddressFieldProps): ReactNode {
  const isName = reading.address && field.value.includes('.')
  return (
    <TextField
      {...field}
      verbatim
      placeholder={addressPlaceholder()}
      error={reading.error}
      hint={isName ? `That is ${reading.address}.` : hint}
    />
  )
}
