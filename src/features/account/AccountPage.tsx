import { UserX } from 'lucide-react'
import { lazy, type ReactNode, Suspense } from 'react'
import { useWallet } from '@/chain/wallet/state.ts'
import { NoSuchPage } from '@/components/NoSuchPage.tsx'
import { QueryProblem } from '@/components/QueryProblem.tsx'
import { useAddressInput } from '@/data/account/use-address-input.ts'
import { useLedger } from '@/data/account/use-ledger.ts'
import { useMoment } from '@/data/moment.ts'
import type { Hex } from '@/domain/hex.ts'
import { AccountHostingDocument } from '@/generated/graphql.ts'
import { useSubgraphQuery } from '@/graph/use-subgraph-query.ts'
import { Notice } from '@/ui/Notice.tsx'
import { Segmented } from '@/ui/Segmented.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { AccountFigures } from './AccountFigures.tsx'
import { AccountHeading } from './AccountHeading.tsx'
import { HostedEvents } from './HostedEvents.tsx'
import { JoinedEvents } from './JoinedEvents.tsx'
import { MoneyPanel } from './MoneyPanel.tsx'
import { ACCOUNT_TABS, type AccountTab } from './tabs.ts'

const BalancePanel = lazy(() => import('./BalancePanel.tsx'))
const PaymentRequestPanel = lazy(() => import('./PaymentRequestPanel.tsx'))

const tabLabels: Record<AccountTab, string> = {
  upcoming: 'Upcoming',
  past: 'Past',
  hosted: 'Hosted',
}

interface TabProps {
  /** Undefined until one is chosen. */
  tab: AccountTab | undefined
  onTab: (tab: AccountTab) => void
}

function Loading(): ReactNode {
  return (
    <div role="status" aria-label="Loading the account">
      <Skeleton className="h-56 rounded-2xl" />
    </div>
  )
}

function OwnBalance({ account }: { account: Hex }): ReactNode {
  const places = useLedger(account).ledger?.places ?? []
  return <BalancePanel account={account} tokens={places.map(({ event }) => event.token)} />
}

interface ActivityProps extends TabProps {
  account: Hex
  emailOffer: ReactNode
}

function Activity({ account, emailOffer, tab: chosen, onTab }: ActivityProps): ReactNode {
  const { ledger, problem, partial } = useLedger(account)
  const hosting = useSubgraphQuery(AccountHostingDocument, { id: account }).data
  if (!ledger) return problem ? <QueryProblem problem={problem} what="This account" /> : <Loading />

  const hosted = Number(hosting?.account?.totalHostedEvents ?? 0)
  const tab = chosen ?? (hosted > ledger.places.length ? 'hosted' : 'upcoming')
  return (
    <>
      {partial && (
        <Notice tone="warn" title="Some events may be missing here" className="mb-4">
          They cannot be listed right now. Each event’s own link still shows what it holds for you,
          and lets you collect.
        </Notice>
      )}
      <div className="grid grid-cols-1 gap-3 md:grid-cols-[minmax(0,1fr)_16rem] md:gap-4">
        <MoneyPanel account={account} ledger={ledger} partial={partial} />
        <AccountFigures places={partial ? undefined : ledger.places} hosting={hosting} />
      </div>
      {emailOffer}
      <div className="mt-8 mb-4 grid items-center gap-3 sm:grid-cols-[1fr_auto]">
        <h2 className="font-semibold text-lg tracking-tight">Events</h2>
        <Segmented
          label="Events to show"
          options={ACCOUNT_TABS.map((value) => ({ value, label: tabLabels[value] }))}
          value={tab}
          onChange={onTab}
        />
      </div>
      {tab === 'hosted' ? (
        <HostedEvents host={account} />
      ) : (
        <JoinedEvents key={tab} places={ledger.places} when={tab} partial={partial} />
      )}
    </>
  )
}

interface AccountPageProps extends TabProps {
  /** As it stands in the URL: an address in any letter case, or an ENS name. */
  who: string
  /** The parameters of a link that asks a friend for money. */
  payment: { pay?: string; amount?: string }
  emailOffer: (account: Hex) => ReactNode
}

export function AccountPage({ who, payment, emailOffer, ...tabs }: AccountPageProps): ReactNode {
  const walletless = useWallet((wallet) => wallet.isWalletless && wallet.address)
  const { isPast } = useMoment()
  const { address, error, looking } = useAddressInput(who)
  if (!address && !looking) {
    return (
      <NoSuchPage icon={UserX} what="account">
        {error}
      </NoSuchPage>
    )
  }
  return (
    <div key={address} className="page-column">
      {address && <AccountHeading account={address} />}
      <Suspense>
        {address && !isPast && payment.pay && (
          <PaymentRequestPanel account={address} params={payment} />
        )}
        {address && !isPast && address === walletless && <OwnBalance account={address} />}
      </Suspense>
      {address ? (
        <Activity account={address} emailOffer={emailOffer(address)} {...tabs} />
      ) : (
        <Loading />
      )}
    </div>
  )
}
