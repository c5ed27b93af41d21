import { PencilLine } from 'lucide-react'
import { lazy, type ReactNode, Suspense, useState } from 'react'
import { useWallet } from '@/chain/wallet/state.ts'
import { ProfileLink } from '@/components/ProfileLink.tsx'
import { usePageTitle } from '@/components/use-page-title.ts'
import { useAccountName } from '@/data/account/use-account-name.ts'
import { useMoment } from '@/data/moment.ts'
import { useContractVersion } from '@/data/use-contract-version.ts'
import type { Hex } from '@/domain/hex.ts'
import { isListedHost } from '@/domain/listing.ts'
import { readName } from '@/domain/person-name.ts'
import { site } from '@/domain/site.ts'
import { AccountHostingDocument } from '@/generated/graphql.ts'
import { useSubgraphQuery } from '@/graph/use-subgraph-query.ts'
import { Avatar } from '@/ui/Avatar.tsx'
import { Badge } from '@/ui/Badge.tsx'
import { Button } from '@/ui/Button.tsx'

const ProfileDialog = lazy(() => import('./ProfileDialog.tsx'))

export function AccountHeading({ account }: { account: Hex }): ReactNode {
  const { data } = useSubgraphQuery(AccountHostingDocument, { id: account })
  const isOwn = useWallet((wallet) => wallet.address === account)
  // A stranger's profile would put their words and link on the organiser's site.
  const profile = isOwn || isListedHost(site().site, account) ? data?.account?.profile : undefined
  const accountName = useAccountName(account)
  const name = readName(profile?.name) ?? accountName
  const { isPast } = useMoment()
  // Without the present profile, the form would erase it.
  const canEdit = useContractVersion() === 2 && isOwn && !isPast && !!data
  const [isEditing, setEditing] = useState(false)
  usePageTitle(name)
  return (
    <div className="flex flex-wrap items-center gap-4 pt-4 pb-6 sm:pt-8 sm:pb-8">
      <Avatar address={account} imageURL={profile?.imageURL} size={56} />
      <div className="min-w-0 flex-1 basis-48">
        <div className="flex items-center gap-2">
          <h1 className="line-clamp-3 min-w-0 font-semibold text-2xl tracking-tight sm:text-3xl">
            <bdi translate="no">{name}</bdi>
          </h1>
          {isOwn && <Badge tone="accent">You</Badge>}
        </div>
        <p translate="no" className="mt-0.5 select-all font-mono text-muted text-xs">
          {account}
        </p>
        <ProfileLink profile={profile} />
      </div>
      {canEdit && (
        <Button size="sm" aria-haspopup="dialog" onClick={() => setEditing(true)}>
          <PencilLine /> Edit profile
        </Button>
      )}
      <Suspense>
        {canEdit && isEditing && (
          <ProfileDialog profile={profile} onClose={() => setEditing(false)} />
        )}
      </Suspense>
    </div>
  )
}
