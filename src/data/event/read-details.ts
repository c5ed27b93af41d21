import { REORG_DEPTH } from '@/chain/known-blocks.ts'
import { searchDetails } from '@/chain/search-details.ts'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { loadCopy } from '../device-copy.ts'
import { type KnownDetails, savedDetails } from './known-details.ts'

/** What the index or the device last had, or newer details from the logs. Null if nothing has any. */
export async function readDetails(id: Hex, indexed?: KnownDetails): Promise<KnownDetails | null> {
  const known = indexed ?? savedDetails(await loadCopy('event', id))
  const search = await searchDetails(id, known?.searchFrom ?? site().startBlock).catch(
    () => undefined,
  )
  const details = search?.details ?? known?.details
  if (!details || search?.upTo === undefined) return known ?? null
  return {
    details,
    form: search.form ?? known?.form,
    isCurrent: true,
    searchFrom: Math.max(site().startBlock, search.upTo - REORG_DEPTH),
  }
}
