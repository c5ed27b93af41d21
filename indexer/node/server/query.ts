import type { RequestListener } from 'node:http'
import { blockWithHash } from '../../core/chain/find-block.ts'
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
    async findBlock({ definition }, hash) {
      const rpc = deployments.get(definition.deployment)?.chain.rpc
      return rpc ? blockWithHash(rpc, hash).catch(() => null) : null
    },
    onError(error, store) {
      log('error', `A query failed: ${reasonOf(error)}`)
      if (store) deployments.get(store.definition.deployment)?.noticeError(error)
    },
  })
}
