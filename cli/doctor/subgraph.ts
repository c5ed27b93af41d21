import { describeError } from '../errors.ts'
import { shown } from '../urls.ts'
import { type Finding, fail, ok, orFailure, warn } from './finding.ts'
import { ask, type IndexState, readIndexState, type Subject } from './index-state.ts'
import { checkSchema } from './schema.ts'
import { checkSource } from './source.ts'

const SLOW_SECONDS = 30
const STALLED_SECONDS = 300

async function checkChain({ client }: Subject, { block }: IndexState): Promise<Finding> {
  const blockNumber = BigInt(block.number)
  const canonical = await client.getBlock({ blockNumber }).catch(() => undefined)
  if (!canonical) return fail(`It is at block ${block.number}, which the chain's node lacks.`)
  if (!block.hash || block.hash === canonical.hash) return ok('It follows the same chain.')
  return fail(`Its block ${block.number} is not the node's: another chain, or a reorg under way.`)
}

/** By the age of the oldest block still to index, since block times differ from chain to chain. */
async function checkLag({ client }: Subject, { block }: IndexState): Promise<Finding> {
  const head = await client.getBlock()
  const blocks = Number(head.number) - block.number
  if (blocks <= 0) return ok(`It is at the chain's head, block ${head.number}.`)
  const next = await client.getBlock({ blockNumber: BigInt(block.number + 1) })
  const now = Math.max(Date.now() / 1000, Number(head.timestamp))
  const seconds = Math.round(now - Number(next.timestamp))
  const report = seconds > STALLED_SECONDS ? fail : seconds > SLOW_SECONDS ? warn : ok
  return report(`It lags by ${blocks} ${blocks === 1 ? 'block' : 'blocks'}, or ${seconds} s.`)
}

async function checkHistory({ url, config }: Subject, { block }: IndexState): Promise<Finding> {
  const number = Math.min(config.startBlock, block.number)
  try {
    await ask(url, `{ events(first: 1, block: { number: ${number} }) { id } }`)
    return ok(`It keeps history back to block ${number}.`)
  } catch (error) {
    const earliest = /only has data starting at block number (\d+)/.exec(describeError(error))?.[1]
    if (!earliest) throw error
    return warn(`It keeps no history before block ${earliest}, so time travel stops there.`)
  }
}

export async function* examineSubgraph(subject: Subject): AsyncGenerator<Finding> {
  let state: IndexState
  try {
    state = await readIndexState(subject.url)
  } catch (error) {
    return yield fail(describeError(error))
  }
  yield ok(`The subgraph at ${shown(subject.url)} answers.`)
  for (const check of [checkChain, checkSource, checkLag, checkHistory, checkSchema]) {
    yield await orFailure(check(subject, state))
  }
}
