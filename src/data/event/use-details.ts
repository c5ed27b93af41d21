import { useEffect, useMemo, useState } from 'react'
import { detailsOf } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import type { EventQuery } from '@/generated/graphql.ts'
import { useCopy } from '../device-copy.ts'
import { currentSource, firstUnindexedBlock } from '../source.ts'
import { useChainRead } from '../use-read.ts'
import { type KnownDetails, savedDetails } from './known-details.ts'
import { toEvent } from './to-event.ts'

type Indexed = NonNullable<EventQuery['event']> | undefined

/** A long search of the logs must not keep a guest from the terms. */
const DETAILS_PATIENCE_MS = 3000

/** Undefined while they are worth waiting for, and null if they are unknown. */
export function useDetails(
  id: Hex,
  indexed: Indexed,
  search: boolean,
): KnownDetails | null | undefined {
  const fromIndex = useMemo(
    () =>
      indexed && {
        details: detailsOf(toEvent(indexed)),
        form: indexed.form ?? undefined,
        isCurrent: true,
        searchFrom: firstUnindexedBlock(),
      },
    [indexed],
  )
  const { data, isError } = useChainRead(
    ['details', id, !indexed],
    async () =>
      (await import('./read-details.ts')).readDetails(
        id,
        fromIndex && { ...fromIndex, searchFrom: firstUnindexedBlock() },
      ),
    { skip: !search, meta: { inBackground: currentSource() === 'chain' } },
  )
  const copy = useCopy('event', id)
  const saved = useMemo(() => savedDetails(copy), [copy])
  const [waited, setWaited] = useState(false)
  useEffect(() => {
    const timer = search ? setTimeout(setWaited, DETAILS_PATIENCE_MS, true) : undefined
    return () => clearTimeout(timer)
  }, [search])
  return data ?? fromIndex ?? (data === null || isError || waited ? (saved ?? null) : undefined)
}
