import { createFileRoute } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { choiceParam, textParam } from '@/domain/search-params.ts'
import { AccountPage } from '@/features/account/AccountPage.tsx'
import { ACCOUNT_TABS, type AccountTab } from '@/features/account/tabs.ts'
import { EmailOffer } from '@/features/email/EmailOffer.tsx'

export const Route = createFileRoute('/accounts/$address')({
  validateSearch: (
    search: Record<string, unknown>,
  ): { tab?: AccountTab; pay?: string; amount?: string } => ({
    tab: choiceParam(search.tab, ACCOUNT_TABS),
    pay: textParam(search.pay),
    amount: textParam(search.amount),
  }),
  component: AccountRoute,
})

function AccountRoute(): ReactNode {
  const navigate = Route.useNavigate()
  const { tab, pay, amount } = Route.useSearch()
  return (
    <AccountPage
      who={Route.useParams().address}
      tab={tab}
      payment={{ pay, amount }}
      emailOffer={(account) => <EmailOffer account={account} className="mt-3 md:mt-4" />}
      onTab={(tab) => navigate({ search: { tab }, resetScroll: false })}
    />
  )
}
