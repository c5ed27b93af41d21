import { lazy, type ReactNode, Suspense, useEffect } from 'react'
import { useForeignRange } from '@/data/history/travel.ts'
import { useRead } from '@/data/use-read.ts'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { EntitiesTab } from './EntitiesTab.tsx'
import { ExploreLink, useExploreParams } from './navigation.tsx'
import { Problem } from './Problem.tsx'
import { readIndexFacts } from './read-index.ts'
import { StatusTab } from './StatusTab.tsx'
import { INTROSPECTION, type Introspection, readSchema } from './schema.ts'
import type { Source } from './source.ts'

// It brings a YAML parser.
const ManifestTab = lazy(() => import('./ManifestTab.tsx'))

const tabs = [
  { tab: undefined, label: 'Entities' },
  { tab: 'status', label: 'Status' },
  { tab: 'manifest', label: 'Manifest' },
] as const

/** One endpoint. Key it by that, so that nothing read from one is shown for the next. */
export function Explorer({ source }: { source: Source }): ReactNode {
  const params = useExploreParams()
  const current = tabs.find(({ tab }) => tab === params.tab)?.tab
  const schema = useRead(['schema', source.url], async () =>
    readSchema(await source.ask<Introspection>(INTROSPECTION)),
  )
  const needsFacts = source.isForeign || current !== undefined
  const index = useRead(['index-facts', source.url, current], () => readIndexFacts(source), {
    skip: !needsFacts,
  })
  const facts = index.data

  useEffect(() => {
    if (!facts || !source.isForeign) return
    const range = { first: facts.earliest ?? 0, last: facts.head.number, dated: facts.onSiteChain }
    useForeignRange.setState(range, true)
    return () => useForeignRange.setState(undefined, true)
  }, [facts, source.isForeign])

  function content(): ReactNode {
    const { error, refetch } = current ? index : schema
    if (error) return <Problem error={error} onRetry={() => refetch()} />
    if (!current && schema.data) return <EntitiesTab source={source} schema={schema.data} />
    if (current === 'status' && facts)
      return <StatusTab facts={facts} onRefresh={() => index.refetch()} />
    if (current === 'manifest' && facts) return <ManifestTab deployment={facts.deployment} />
    return <Skeleton className="h-96" />
  }

  return (
    <>
      <nav aria-label="Explorer" className="mt-4 mb-5 flex flex-wrap gap-x-6 border-line border-b">
        {tabs.map(({ tab, label }) => (
          <ExploreLink
            key={label}
            to={{ tab }}
            current={tab === current}
            className="-mb-px border-transparent border-b-2 py-2.5 font-medium text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-ink"
          >
            {label}
          </ExploreLink>
        ))}
      </nav>
      <Suspense fallback={<Skeleton className="h-96" />}>{content()}</Suspense>
    </>
  )
}
