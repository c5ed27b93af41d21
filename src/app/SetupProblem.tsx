import { Wrench } from 'lucide-react'
import type { ReactNode } from 'react'
import { EmptyState } from '@/ui/EmptyState.tsx'

export function SetupProblem({ message }: { message: string }): ReactNode {
  return (
    <EmptyState icon={Wrench} as="h1" title="This site is not set up correctly">
      <p role="alert">{message}</p>
      <p className="mt-3">
        Deposits are in the contract and are not affected. If you run this site,{' '}
        <code className="whitespace-nowrap">turnout doctor</code> checks all of it.
      </p>
    </EmptyState>
  )
}
