import { reasonOf } from '../core/errors.ts'
import { SnapshotError } from '../core/snapshot/info.ts'
import { SubgraphFailed } from '../core/sync/local-index.ts'
import { BrowserIndex } from './browser-index.ts'
import type { FailureKind, FromWorker, ToWorker } from './messages.ts'

const send = (message: FromWorker): void => postMessage(message)

function kindOf(error: unknown): FailureKind {
  if (error instanceof SnapshotError) return 'snapshot'
  return error instanceof SubgraphFailed ? 'subgraph' : 'outage'
}

let index: BrowserIndex | undefined

addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
  if ('settings' in data) {
    index = new BrowserIndex(data.settings, (progress) => send({ progress }))
    return
  }
  const { id, question } = data
  index?.answer(question).then(
    (text) => send({ id, text }),
    (error: unknown) => send({ id, failure: kindOf(error), message: reasonOf(error) }),
  )
})
