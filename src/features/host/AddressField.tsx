import type { ReactNode } from 'react'
import { site } from '@/domain/site.ts'
import { TextField } from './TextField.tsx'
import type { AddressInput } from './use-address-input.ts'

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
      placeholder={site().ens ? '0x… or name.eth' : '0x…'}
      error={reading.error}
      hint={isName ? `That is ${reading.address}.` : hint}
    />
  )
}
