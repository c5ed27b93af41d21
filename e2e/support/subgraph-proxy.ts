import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import type { BrowserContext } from '@playwright/test'
import { readBlock } from '../../cli/local/blocks.ts'
import { closeServer, listen } from '../../cli/ports.ts'
import { postJson } from '../../cli/rpc.ts'
import { type GatewayOptions, inGatewayWords, refuseOrigin } from './gateway.ts'
import type { TestNode } from './node.ts'
import {
  asksForPresent,
  type GraphRequest,
  largestSkip,
  pinPresent,
  type RootField,
  rootFields,
} from './query-blocks.ts'

const HEADERS = {
  'content-type': 'application/json',
  'access-control-allow-origin': '*',
  'access-control-allow-headers': '*',
  'access-control-max-age': '600',
}

type Delay = number | ((request: GraphRequest) => number | undefined | Promise<unknown>)

interface Faults {
  down?: boolean
  failed?: boolean
  frozenAt?: number
  lag?: number
  earliest?: number
  maxSkip?: number
  delay?: Delay
}

interface Meta {
  hasIndexingErrors?: boolean
  block?: { hash?: string | null; timestamp?: number | null }
}

interface Answer {
  data?: Record<string, unknown>
  errors?: { message: string }[]
}

/** Stands between the page and the real subgraph. Its errors are Graph Node's, or the gateway's. */
export class SubgraphProxy {
  readonly requests: GraphRequest[] = []
  url = ''
  /** Answered inside the browser. The app takes it for a public endpoint, and polls it sparingly. */
  publicUrl = ''
  private faults: Faults = {}
  private gateway: GatewayOptions | undefined
  private readonly server = createServer(async (request, response) => {
    const reply = await text(request).then(
      (body) => this.reply(body, request.headers.origin),
      () => ({ status: 400, body: '' }),
    )
    response.writeHead(reply.status, HEADERS).end(reply.body)
  })

  constructor(private readonly node: TestNode) {}

  async start(): Promise<this> {
    const origin = await listen(this.server)
    this.url = `${origin}/subgraphs/name/turnout`
    this.publicUrl = `https://subgraph-${new URL(origin).port}.test/`
    return this
  }

  async answerPublicUrl(context: BrowserContext): Promise<void> {
    await context.route(this.publicUrl, async (route) => {
      const request = route.request()
      const reply = await this.reply(request.postData() ?? '', request.headers().origin)
      await route.fulfill({ ...reply, headers: HEADERS }).catch(() => {})
    })
  }

  close(): Promise<void> {
    return closeServer(this.server)
  }

  /** The index stays at the present block, whatever the chain does. */
  async freeze(): Promise<void> {
    await this.node.indexed()
    this.faults.frozenAt = await this.node.blockNumber()
  }

  /** The index stops, as after a handler's error. */
  async fail(): Promise<void> {
    await this.freeze()
    this.faults.failed = true
  }

  lag(blocks: number): void {
    this.faults.lag = blocks
  }

  down(): void {
    this.faults.down = true
  }

  prune(earliestBlock: number): void {
    this.faults.earliest = earliestBlock
  }

  capSkip(limit: number): void {
    this.faults.maxSkip = limit
  }

  /** Holds each answer back after it was made: for some milliseconds, or until a promise settles. */
  delay(delay: Delay): void {
    this.faults.delay = delay
  }

  /** From now on it wants an `Origin`, and words missing blocks as the gateway does. */
  actAsGateway(options: GatewayOptions = {}): void {
    this.gateway = options
  }

  restore(): void {
    this.faults = {}
  }

  private async reply(body: string, origin?: string): Promise<{ status: number; body: string }> {
    if (!body) return { status: 204, body: '' }
    const request: GraphRequest = JSON.parse(body)
    this.requests.push(request)
    const faults = { ...this.faults }
    const answer = faults.down ? null : await this.relay(request, faults, origin).catch(() => null)
    const wait = typeof faults.delay === 'function' ? faults.delay(request) : faults.delay
    await (typeof wait === 'number' ? sleep(wait, undefined, { ref: false }) : wait)
    return answer ? { status: 200, body: JSON.stringify(answer) } : { status: 503, body: '' }
  }

  private async relay(request: GraphRequest, faults: Faults, origin?: string): Promise<Answer> {
    const refusal = this.gateway && refuseOrigin(this.gateway, origin)
    if (refusal) return { errors: [{ message: refusal }] }
    const answer = await this.answer(request, faults)
    if (!this.gateway || !answer.errors) return answer
    const latest = (await this.headOf({ lag: 0, ...faults })) ?? 0
    const errors = answer.errors.map(({ message }) => ({
      message: inGatewayWords(message, latest),
    }))
    return { ...answer, errors }
  }

  private async headOf({ frozenAt, lag }: Faults): Promise<number | undefined> {
    if (frozenAt !== undefined || lag === undefined) return frozenAt
    const { _meta } = await this.node.query<{ _meta: { block: { number: number } } }>(
      '{ _meta { block { number } } }',
    )
    return Math.max(1, _meta.block.number - lag)
  }

  private async refusal(field: RootField, head = Infinity, earliest = 0): Promise<string | null> {
    const { number, number_gte, hash } = field.block
    const header = hash
      ? await this.node.rpc<{ number: string } | null>('eth_getBlockByHash', [hash, false])
      : null
    const exact = header ? Number(header.number) : number
    const wanted = exact ?? number_gte ?? 0
    const subject = 'Failed to decode `block.number` value: `subgraph turnout'
    if (wanted > head) {
      return `${subject} has only indexed up to block number ${head} and data for block number ${wanted} is therefore not yet available\``
    }
    if (exact == null || exact >= earliest) return null
    return `${subject} only has data starting at block number ${earliest} and data for block number ${exact} is therefore not available\``
  }

  private async answer(request: GraphRequest, faults: Faults): Promise<Answer> {
    const { maxSkip, earliest } = faults
    const refuse = (message: string): Answer => ({ errors: [{ message }] })
    if (maxSkip !== undefined && largestSkip(request) > maxSkip) {
      const skip = largestSkip(request)
      return refuse(`The \`skip\` argument must be between 0 and ${maxSkip}, but is ${skip}`)
    }
    const head = await this.headOf(faults)
    const fields = head === undefined && earliest === undefined ? [] : rootFields(request)
    for (const field of fields) {
      const message = await this.refusal(field, head, earliest)
      if (message) return refuse(message)
    }
    const { subgraphUrl, rpcUrl } = this.node.urls
    if (head === undefined) return postJson(subgraphUrl, request)

    const answer = await postJson<Answer>(subgraphUrl, pinPresent(request, head))
    const present = fields.filter(asksForPresent)
    const metas = present.filter(({ name }) => name === '_meta').map(({ key }) => key)
    // A block asked for by number comes without the hash and time that the present has.
    const { hash, timestamp } = await readBlock(rpcUrl, head)
    for (const key of metas) {
      const meta = (answer.data?.[key] ?? {}) as Meta
      if (meta.block && 'hash' in meta.block) meta.block.hash = hash
      if (meta.block && 'timestamp' in meta.block) meta.block.timestamp = timestamp
      if (faults.failed && 'hasIndexingErrors' in meta) meta.hasIndexingErrors = true
    }
    if (!faults.failed || present.length === metas.length) return answer
    const data = Object.fromEntries(metas.map((key) => [key, answer.data?.[key]]))
    return { ...(metas.length > 0 && { data }), ...refuse('indexing_error') }
  }
}
