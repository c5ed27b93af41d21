import { ChevronsUpDown } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { usePageTitle } from '@/components/use-page-title.ts'
import { useRead } from '@/data/use-read.ts'
import { Button } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { BadInput, orBadInput } from './bad-input.ts'
import { EndpointDialog } from './EndpointDialog.tsx'
import { Explorer } from './Explorer.tsx'
import { parseEndpoint } from './endpoint-url.ts'
import { useExploreParams } from './navigation.tsx'
import { readNeighbours } from './read-node.ts'
import { sourceAt } from './source.ts'

export function ExplorePage(): ReactNode {
  usePageTitle('Explore')
  const { endpoint } = useExploreParams()
  const [choosing, setChoosing] = useState(false)
  const neighbours = useRead(['neighbours', choosing], readNeighbours).data ?? []
  const source = orBadInput(() => sourceAt(endpoint && parseEndpoint(endpoint)))
  const name = endpoint
    ? (neighbours.find(({ url }) => url === endpoint)?.label ?? 'Another subgraph')
    : 'Turnout'

  return (
    <div className="page-column pt-4">
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3">
        <h1 className="font-semibold text-3xl tracking-tight">Explore the data</h1>
        <Button aria-haspopup="dialog" onClick={() => setChoosing(true)}>
          <span className="sr-only">Subgraph: </span>
          <span className="truncate">{name}</span>
          <ChevronsUpDown />
        </Button>
      </div>
      {source instanceof BadInput ? (
        <Notice tone="bad" title="This link names no usable endpoint" className="mt-4">
          {source.message}
        </Notice>
      ) : (
        <>
          {/* Whose data this is: a link can name any endpoint. */}
          <p title={source.url} className="mt-2 truncate text-muted text-sm">
            {source.url ?? 'Indexed in this browser'}
          </p>
          <Explorer key={endpoint} source={source} />
        </>
      )}
      {choosing && (
        <EndpointDialog
          endpoint={endpoint}
          neighbours={neighbours}
          onClose={() => setChoosing(false)}
        />
      )}
    </div>
  )
}
