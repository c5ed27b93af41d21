import type { ReactNode } from 'react'
import type { Hex } from '@/domain/hex.ts'

export function NotYetCreated(_props: { id: Hex }): ReactNode {
  return <h1>This event did not exist yet</h1>
}
