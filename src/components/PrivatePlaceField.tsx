import type { ReactNode } from 'react'
import { tooLong } from '@/domain/byte-limit.ts'
import type { Access } from '@/domain/event.ts'
import { TextField } from '@/ui/TextField.tsx'

/** Sealed and padded, this stays within the contract's limit. */
const PLACE_BYTES = 1000

export function placeProblem(typed: string): string | undefined {
  return tooLong(typed.trim(), PLACE_BYTES)
}

interface PrivatePlaceFieldProps {
  access: Access | undefined
  value: string
  error: string | undefined
  onChange: (value: string) => void
}

export function PrivatePlaceField({ access, ...field }: PrivatePlaceFieldProps): ReactNode {
  const readers =
    access === 'APPROVAL' ? 'the guests you approve' : 'whoever has the invitation link'
  return (
    <TextField
      {...field}
      label="Private address or call link"
      rows={2}
      hint={`Encrypted for ${readers}. It stays on the chain for good, and their key cannot be taken back: it opens later changes too.`}
    />
  )
}
