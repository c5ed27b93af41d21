import { ApolloLink } from '@apollo/client'
import { print } from '@apollo/client/utilities'
import { defer } from 'rxjs'
import { create } from 'zustand'
import { askAnyEndpoint } from './endpoints.ts'
import { askFrom, earlyAnswers, type Question, takeEarlyAnswer } from './present.ts'
import { toProblem } from './problem.ts'
import type { GraphData, GraphRequest } from './request.ts'
import { useSync } from './sync-state.ts'

type HashReader = (block: number) => Promise<string | undefined>

/** Keeps answers about the present from going backwards. */
class AnswerOrder {
  /** The newest block any answer has come from. No later answer may be older. */
  floor = 0
  /** The block of the newest log known. Answers from that block on all show the same data. */
  lastChange = 0
  /** Set once there has been a reorg. */
  readHash: HashReader | undefined
  private oldest = Number.POSITIVE_INFINITY

  /** After a reorg the blocks seen so far may be gone. */
  restart(readHash: HashReader): void {
    Object.assign(this, { floor: 0, lastChange: 0, readHash })
    earlyAnswers.clear()
  }

  /** The block of the oldest answer since the last call. */
  takeOldest(): number {
    const block = this.oldest
    this.oldest = Number.POSITIVE_INFINITY
    return block
  }

  async ask(question: Question): Promise<GraphData> {
    let early = await takeEarlyAnswer(question)?.catch(() => undefined)
    for (; ; early = undefined) {
      const asked = early ? 0 : this.floor
      const { data, block } = early ?? (await askFrom(asked, question))
      // Overtaken on its way here by news of a later log.
      if (block < this.lastChange && this.floor > asked) continue
      this.floor = Math.max(this.floor, block)
      this.oldest = Math.min(this.oldest, block)
      return data
    }
  }
}

export const answerOrder: AnswerOrder = new AnswerOrder()

/** The block of each query about the past that has no answer yet. */
export const usePastReads = create<(number | undefined)[]>(() => [])

/** Graph Node's cache can go on answering a number with the block that a reorg replaced. */
async function askByHash(request: GraphRequest, number: number): Promise<GraphData | undefined> {
  const hash = await answerOrder.readHash?.(number)
  if (!hash) return undefined
  return askAnyEndpoint({ ...request, variables: { ...request.variables, block: { hash } } })
}

async function askAboutPast(operation: ApolloLink.Operation): Promise<GraphData> {
  const { operationName, variables } = operation
  const { number } = variables.block
  usePastReads.setState((reads) => [...reads, number], true)
  try {
    const request = { query: print(operation.query), operationName, variables }
    // If that fails, asking by number gives the better error.
    const byHash = number === undefined ? undefined : askByHash(request, number).catch(() => {})
    return (await byHash) ?? (await askAnyEndpoint(request))
  } catch (error) {
    const { kind, block } = toProblem(error)
    if (kind === 'pruned') {
      const afterRefused = Math.max((number ?? -1) + 1, useSync.getState().earliest ?? 0)
      useSync.setState({ earliest: block ?? afterRefused, earliestIsGuess: block === undefined })
    }
    throw error
  } finally {
    usePastReads.setState((reads) => reads.toSpliced(reads.indexOf(number), 1), true)
  }
}

/**
 * Every operation declares `$block: Block_height` and passes it to its root fields. Left unset, it
 * becomes `number_gte`, here rather than in the caller so that it stays out of cache keys.
 */
export const subgraphLink: ApolloLink = new ApolloLink((operation) =>
  defer(async () => ({
    data: await (operation.variables.block ? askAboutPast(operation) : answerOrder.ask(operation)),
  })),
)
