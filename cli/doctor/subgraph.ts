import { setTimeout as sleep } from 'node:timers/promises'
import { readSubgraphError } from '../../src/domain/subgraph-error.ts'
import { firstBlockWhere } from '../bisect.ts'
import { describeError } from '../errors.ts'
import { readHeader, recentBlock } from '../node-client.ts'
import { shown } from '../urls.ts'
import { type Finding, fail, ok, orFailure, unanswered, warn } from './finding.ts'
import { ask, type IndexState, readIndexState, type Subject } from './index-state.ts'
import { checkSchema } from './schema.ts'
import { checkSource } from './source.ts'

const SLOW_SECONDS = 30
const STALLED_SECONDS = 300
const REORG_PAUSE_MS = 3000

async function compareChains({ node }: Subject, { block }: IndexState): Promise<Finding> {
  const canonical = await readHeader(node.client, block.number)
  if (!canonical) return fail(`It is at block ${block.number}, which the chain's node lacks.`)
  if (!block.hash || block.hash === canonical.hash) return ok('It follows the same chain.')
  return fail(`Its block ${block.number} is not the node's: another chain, or a reorg under way.`)
}

/** Two looks, since either side may be about to follow a reorg. */
async function checkChain(subject: Subject, state: IndexState): Promise<Finding> {
  const first = await compareChains(subject, state)
  if (first.level === 'ok') return first
  await sleep(REORG_PAUSE_MS)
  return compareChains(subject, await readIndexState(subject))
}

/** By the age of the oldest block still to index, since block times differ from chain to chain. */
async function checkLag(subject: Subject): Promise<Finding> {
  const { client } = subject.node
  // Read afresh and in this order, so that the time that other checks took does not count as lag.
  const head = await client.getBlock({ blockNumber: await recentBlock(client) })
  const { block } = await readIndexState(subject)
  const blocks = Number(head.number) - block.number
  if (blocks <= 0) return ok(`It is at the chain's head, block ${block.number}.`)
  const next = await client.getBlock({ blockNumber: BigInt(block.number + 1) })
  const now = Math.max(Date.now() / 1000, Number(head.timestamp))
  const seconds = Math.round(now - Number(next.timestamp))
  const report = seconds > STALLED_SECONDS ? fail : seconds > SLOW_SECONDS ? warn : ok
  return report(`It lags by ${blocks} ${blocks === 1 ? 'block' : 'blocks'}, or ${seconds} s.`)
}

/** Undefined if that block is kept. Otherwise the oldest that is, where the refusal names it. */
async function pruning(subject: Subject, number: number): Promise<{ block?: number } | undefined> {
  try {
    await ask(subject, `{ events(first: 1, block: { number: ${number} }) { id } }`)
    return undefined
  } catch (error) {
    const problem = readSubgraphError(describeError(error))
    if (problem.kind === 'pruned') return problem
    throw error
  }
}

async function checkHistory(subject: Subject, { block }: IndexState): Promise<Finding> {
  const first = Math.min(subject.config.startBlock, block.number)
  const pruned = await pruning(subject, first)
  if (!pruned) return ok(`It keeps history back to block ${first}.`)
  const isKept = async (number: number): Promise<boolean> => !(await pruning(subject, number))
  const earliest = pruned.block ?? (await firstBlockWhere(isKept, first + 1, block.number))
  return warn(`It keeps no history before block ${earliest}, so time travel stops there.`)
}

export async function* examineSubgraph(subject: Subject): AsyncGenerator<Finding> {
  let state: IndexState
  try {
    state = await readIndexState(subject)
  } catch (error) {
    return yield unanswered(error, subject.origin)
  }
  yield ok(`The subgraph at ${shown(subject.url)} answers.`)
  for (const check of [checkChain, checkSource, checkLag, checkHistory, checkSchema]) {
    yield await orFailure(check(subject, state))
  }
}
