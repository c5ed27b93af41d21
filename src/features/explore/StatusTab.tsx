import { RefreshCw } from 'lucide-react'
import type { ReactNode } from 'react'
import { useRead } from '@/data/use-read.ts'
import { plural } from '@/domain/plural.ts'
import { formatBlockTime } from '@/domain/time-format.ts'
import { Badge } from '@/ui/Badge.tsx'
import { Button } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { Facts } from './Facts.tsx'
import { ExploreLink } from './navigation.tsx'
import type { IndexFacts } from './read-index.ts'
import { type NodeStatus, readNodeStatus } from './read-node.ts'

function Health({ facts, node }: { facts: IndexFacts; node: NodeStatus | undefined }): ReactNode {
  if (node?.health === 'failed') return <Badge tone="bad">Failed</Badge>
  if (facts.hasIndexingErrors) return <Badge tone="bad">Has indexing errors</Badge>
  if (node && !node.synced) return <Badge tone="warn">Catching up</Badge>
  return <Badge tone="good">Healthy</Badge>
}

interface StatusTabProps {
  facts: IndexFacts
  onRefresh: () => void
}

/** What the endpoint says of itself, and more if the site's own node runs it. */
export function StatusTab({ facts, onRefresh }: StatusTabProps): ReactNode {
  const { deployment, head, earliest } = facts
  const status = useRead(['node-status', deployment, head.number], () => readNodeStatus(deployment))
  const node = status.data ?? undefined
  const chain = node?.chains[0]
  const chainHead = chain?.chainHeadBlock ? Number(chain.chainHeadBlock.number) : undefined
  const lag = (chainHead ?? 0) - head.number
  const distance = lag > 0 ? `${plural(lag, 'block')} ahead` : 'which the index has reached'
  const failure = node?.fatalError

  return (
    <div className="card grid grid-cols-1 gap-4 p-4 sm:p-5">
      <div className="flex flex-wrap items-center gap-x-3">
        <h2 className="font-semibold text-lg tracking-tight">Indexing status</h2>
        <Health facts={facts} node={node} />
        <Button
          variant="ghost"
          size="icon"
          className="ml-auto"
          aria-label="Refresh"
          onClick={() => {
            onRefresh()
            void status.refetch()
          }}
        >
          <RefreshCw />
        </Button>
      </div>
      {failure && (
        <Notice
          tone="bad"
          title={`Stopped in ${failure.handler ?? 'the node'} at block ${failure.block?.number ?? head.number}`}
        >
          {failure.message}
        </Notice>
      )}
      <Facts
        facts={[
          [
            'Deployment',
            <ExploreLink key={deployment} to={{ tab: 'manifest' }} className="link">
              {deployment}
            </ExploreLink>,
          ],
          ['Indexed up to', `Block ${head.number}`],
          ['Time of that block', head.timestamp ? formatBlockTime(head.timestamp) : undefined],
          [
            'History',
            earliest === 0
              ? 'All of it is kept'
              : earliest
                ? `Kept from block ${earliest}`
                : 'Only recent blocks are kept',
          ],
          ['Network', chain?.network],
          ['Chain head', chainHead && `Block ${chainHead}, ${distance}`],
          ['Entities', node && Number(node.entityCount).toLocaleString('en-US')],
        ]}
      />
      {!node && !status.isFetching && (
        <p className="text-muted text-sm">
          The chain’s head and the cause of a failure come from a node’s status endpoint, and this
          site knows none that answers for this subgraph.
        </p>
      )}
    </div>
  )
}
