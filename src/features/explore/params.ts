import { textParam } from '@/domain/search-params.ts'

const names = [
  'endpoint',
  'tab',
  'cid',
  'entity',
  'id',
  'field',
  'where',
  'sort',
  'dir',
  'after',
  'before',
  'pin',
] as const

/** All the explorer's state but `block`. It stays text until the endpoint's schema is known. */
export type ExploreParams = Partial<Record<(typeof names)[number], string>>

export function readParams(search: Record<string, unknown>): ExploreParams {
  return Object.fromEntries(names.map((name) => [name, textParam(search[name])]))
}
