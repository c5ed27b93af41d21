// The endpoint that runs in this browser. It is loaded on demand, and before the rest of the app.
import { site } from '@/domain/site.ts'
import { hasRunHere, IndexClient, IndexFailure } from '../../indexer/browser/client.ts'
import type { IndexProgress, Question } from '../../indexer/browser/messages.ts'
import { GraphProblem, toProblem } from './problem.ts'
import type { BrowserIndexState, GraphData, GraphRequest } from './request.ts'

/** No script has arrived for this long, so the page has those that it needs. */
const QUIET_MS = 1500

/** What this needs of `endpoints.ts`, which loads it. */
interface Caller {
  readAnswer(body: unknown): GraphData
  report(state: BrowserIndexState): void
}

/** A shared link works from the contract, and its scripts must not queue behind the index's files. */
async function letEventPageLoad(): Promise<void> {
  if (!/^#\/events\/\w+\/?$/.test(location.hash) || (await hasRunHere())) return
  await new Promise<void>((resolve) => {
    const finish = (): void => resolve(observer.disconnect())
    let timer = setTimeout(finish, QUIET_MS)
    const observer = new PerformanceObserver((list) => {
      if (!list.getEntries().some(({ name }) => name.endsWith('.js'))) return
      clearTimeout(timer)
      timer = setTimeout(finish, QUIET_MS)
    })
    observer.observe({ type: 'resource' })
  })
}

export class BrowserEndpoint {
  readonly #caller: Caller
  readonly #client: IndexClient
  readonly #mayStart: Promise<void>
  #waitingPolls = 0
  /** Progress that the page has not been told of, since no poll was waiting. */
  #withheld: IndexProgress | undefined

  constructor(caller: Caller) {
    const { browserIndex, chain, contract } = site()
    const snapshotUrl = new URL(browserIndex?.snapshot ?? '', document.baseURI).href
    const settings = { snapshotUrl, rpcUrls: chain.rpcUrls, chainId: chain.id, contract }
    this.#caller = caller
    this.#client = new IndexClient(settings, (progress) => this.#onProgress(progress))
    this.#mayStart = letEventPageLoad()
    caller.report({ phase: 'starting' })
  }

  /** The poll is what makes the index follow the chain, so it gets its answer once that is done. */
  async query({ query, variables, operationName }: GraphRequest): Promise<GraphData> {
    const ask = async (atHead: boolean): Promise<GraphData> =>
      this.#caller.readAnswer(
        JSON.parse(await this.#ask({ kind: 'query', query, variables, atHead })),
      )
    if (operationName !== 'Sync') {
      return ask(false).catch((error: unknown) =>
        toProblem(error).kind === 'ahead' ? ask(true) : Promise.reject(error),
      )
    }
    this.#waitingPolls++
    if (this.#withheld) this.#onProgress(this.#withheld)
    return ask(true).finally(() => this.#waitingPolls--)
  }

  /** The subgraph's manifest, or a file that it links to. */
  file(cid: string): Promise<string> {
    return this.#ask({ kind: 'file', cid })
  }

  #onProgress(progress: IndexProgress): void {
    // With no poll waiting, the present comes from a subgraph service and is not behind.
    const isOnlyForPast = progress.phase === 'catching-up' && this.#waitingPolls === 0
    this.#withheld = isOnlyForPast ? progress : undefined
    this.#caller.report(isOnlyForPast ? { phase: 'starting' } : progress)
  }

  async #ask(question: Question): Promise<string> {
    await this.#mayStart
    try {
      return await this.#client.ask(question)
    } catch (error) {
      const { message } = toProblem(error)
      const kind = error instanceof IndexFailure ? error.kind : 'outage'
      if (question.kind === 'query')
        this.#caller.report({ phase: 'failed', fault: kind === 'snapshot' ? message : undefined })
      throw new GraphProblem(kind === 'outage' ? 'unreachable' : 'failed', message)
    }
  }
}
