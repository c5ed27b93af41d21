import { ChevronRight, SearchX } from 'lucide-react'
import type { ReactNode } from 'react'
import { useRead } from '@/data/use-read.ts'
import { parseBlockNumber } from '@/domain/block-param.ts'
import { useSync } from '@/graph/sync-state.ts'
import { useBlockToRead } from '@/graph/viewed-block.ts'
import { Badge } from '@/ui/Badge.tsx'
import { EmptyState } from '@/ui/EmptyState.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { abridge } from './Cell.tsx'
import { ExploreLink, useExploreParams } from './navigation.tsx'
import { Pager } from './Pager.tsx'
import { Problem } from './Problem.tsx'
import { QueryPanel } from './QueryPanel.tsx'
import { buildQuery } from './query.ts'
import { RecordCard } from './RecordCard.tsx'
import { Remark } from './Remark.tsx'
import { RowsTable } from './RowsTable.tsx'
import { type Answer, PAGE_SIZE, readRows } from './read-rows.ts'
import type { Schema } from './schema.ts'
import type { Source } from './source.ts'
import { TableTools } from './TableTools.tsx'
import type { View } from './view.ts'

function Title({ view }: { view: View }): ReactNode {
  const parent = view.kind === 'table' ? view.parent : undefined
  const record = view.kind === 'record' ? view : parent
  const entity = record?.entity.name
  const arrow = <ChevronRight className="mx-1 inline size-4 text-muted" />
  const linkClass = 'rounded text-accent hover:underline'
  return (
    <div>
      <h2 className="font-semibold text-xl tracking-tight">
        {record ? (
          <ExploreLink to={{ entity }} className={linkClass}>
            {entity}
          </ExploreLink>
        ) : (
          view.entity.name
        )}{' '}
        {record && arrow}
        {parent ? (
          <>
            <ExploreLink to={{ entity, id: parent.id }} className={linkClass}>
              {abridge(parent.id)}
            </ExploreLink>{' '}
            {arrow}
            {parent.field}
          </>
        ) : (
          record && abridge(record.id)
        )}{' '}
        {view.entity.isInterface && <Badge>interface</Badge>}
      </h2>
      <Remark text={view.entity.description} className="mt-0.5 text-sm" />
    </div>
  )
}

function Rows({ answer: { view, rows } }: { answer: Answer }): ReactNode {
  if (!rows?.[0]) {
    const isFiltered = view.kind === 'table' && Object.keys(view.filters).length > 0
    const title = isFiltered ? 'No rows match these filters' : 'No rows at this block'
    return (
      <EmptyState icon={SearchX} title={rows ? title : 'No record has this id at this block'} />
    )
  }
  if (view.kind === 'table') return <RowsTable view={view} rows={rows} />
  return <RecordCard entity={view.entity} row={rows[0]} />
}

interface ResultsProps {
  source: Source
  schema: Schema
  view: View
}

export function Results({ source, schema, view }: ResultsProps): ReactNode {
  const block = useBlockToRead({})
  const pin = parseBlockNumber(useExploreParams().pin ?? '')
  const query = buildQuery(view, { first: PAGE_SIZE, block: block ?? pin })
  // The app's one poll watches only the site's own subgraph.
  const epoch = useSync(({ version, reorgs }) =>
    source.isForeign ? 0 : (block ?? pin) === undefined ? version : reorgs,
  )
  const result = useRead(['rows', source.url, epoch, query], () =>
    readRows(source, view, { block, pin }),
  )
  const answer = result.data

  return (
    <div className="grid grid-cols-1 gap-3">
      <Title view={view} />
      {view.kind === 'table' && <TableTools schema={schema} view={view} />}
      {answer?.brokenRelation && (
        <Notice tone="warn" title="Relations are left out, because one of them is broken">
          The endpoint said: {answer.brokenRelation}
        </Notice>
      )}
      {result.error ? (
        <Problem error={result.error} onRetry={() => result.refetch()} />
      ) : answer ? (
        <>
          <div aria-busy={result.isFetching} className="card overflow-hidden">
            <Rows answer={answer} />
          </div>
          <Pager answer={answer} stale={result.isFetching} onRefresh={() => result.refetch()} />
        </>
      ) : (
        <Skeleton className="h-dvh" />
      )}
      <QueryPanel url={source.url} query={answer && !result.isFetching ? answer.query : query} />
    </div>
  )
}
