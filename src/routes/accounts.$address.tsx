import { createFileRoute } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { choiceParam } from '@/domain/search-params.ts'
import { AccountPage } from '@/features/account/AccountPage.tsx'
import { ACCOUNT_TABS, type AccountTab } from '@/features/account/tabs.ts'

export const Route = createFileRoute('/accounts/$address')({
  validateSearch: (search: Record<string, unknown>): { tab?: AccountTab } => ({
    tab: choiceParam(search.tab, ACCOUNT_TABS),
  }),
  component: AccountRoute,
})

function AccountRoute(): ReactNode {
  const navigate = Route.useNavigate()
  return (
    <AccountPage
      who={Route.useParams().address}
      tab={Route.useSearch().tab}
      onTab={(tab) => navigate({ search: { tab }, resetScroll: false })}
    />
  )
}
