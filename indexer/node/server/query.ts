import type { RequestListener } from 'node:http'
import { reasonOf } from '../../core/errors.ts'
import type { Log } from '../../core/types.ts'
import type { Registry } from '../registry.ts'
import { createQueryHandler } from './query-handler.ts'

/** The query server, over the registry's deployments. */
export function serveQueries(
  registry: Registry,
  maxSkip: number | undefined,
  log: Log,
): RequestListener {
  const { deployments } = registry
  return createQueryHandler({
    maxSkip,
    find: (kind, key) => (kind === 'name' ? registry.byName(key) : deployments.get(key))?.reader,
    findBlock: async ({ definition }, hash) =>
      (await deployments
        .get(definition.deployment)
        ?.chain.blockWithHash(hash)
        .catch(() => null)) ?? null,
    onError(error, store) {
      log('error', `A query failed: ${reasonOf(error)}`)
      if (store) deployments.get(store.definition.deployment)?.noticeError(error)
    },
  })
}
