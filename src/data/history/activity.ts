import type { Hex } from '@/domain/hex.ts'
import {
  type ActivityRowFragment,
  EventActivityDocument,
  type EventActivityQueryVariables,
} from '@/generated/graphql.ts'
import type { ListSpec } from '@/graph/paging.ts'

export type Activity = ActivityRowFragment

/** Logs that only go along with another, or that nobody but their readers can make sense of. */
export const UNTOLD_KINDS = ['ACCESS', 'FORM', 'NOTE', 'EXCUSE', 'KEY_SHARE'] as const

export interface ActivityScope {
  /** Only what concerns this account. */
  account?: Hex
  /** Only later blocks. */
  after?: number
  /** Only this block and earlier ones. */
  upTo?: number
  kinds?: readonly Activity['kind'][]
}

/** No activity has this id or a higher one unless it is in a later block. Ids are indexed. */
export function firstIdAfter(block: number): Hex {
  return `0x${(block + 1).toString(16).padStart(16, '0')}00000000`
}

/** Activity rows never change, so these lists are read in the present and need no kept history. */
export function activityList(
  event: Hex | undefined,
  orderDirection: 'asc' | 'desc',
  { account, after, upTo, kinds }: ActivityScope = {},
): ListSpec<Activity, EventActivityQueryVariables> {
  return {
    query: EventActivityDocument,
    where: {
      ...(event && { event }),
      ...(account && { account }),
      ...(after !== undefined && { id_gte: firstIdAfter(after) }),
      ...(upTo !== undefined && { id_lt: firstIdAfter(upTo) }),
      ...(kinds ? { kind_in: [...kinds] } : { kind_not_in: [...UNTOLD_KINDS] }),
    },
    orderBy: 'id',
    orderDirection,
  }
}
