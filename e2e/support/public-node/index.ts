import { createHash } from 'node:crypto'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { closeServer, listen } from '../../../cli/ports.ts'
import { Backend, type BackendView } from './backend.ts'
import { type CallMatcher, type Fault, Injection } from './faults.ts'
import { HeadHistory } from './heads.ts'
import { Refusal, type RpcCall } from './json-rpc.ts'
import { EVERY_FAULT, type PublicNodeOptions } from './options.ts'

export { passEmptyBlocks } from './empty-blocks.ts'
export { EVERY_FAULT, NO_FAULTS, type PublicNodeOptions } from './options.ts'

const HEADERS = {
  'content-type': 'application/json',
  'access-control-allow-origin': '*',
  'access-control-allow-headers': 'content-type',
  'access-control-max-age': '600',
}
const MAX_RATE_LIMITS_RUNNING = 2

export interface Reply {
  status: number
  headers: Record<string, string>
  body: string
}

export interface Traffic {
  /** HTTP requests, refused ones included and preflights left out. A batch is one. */
  requests: number
  calls: number
  byMethod: Record<string, number>
  /** Of the bodies, uncompressed. */
  requestBytes: number
  responseBytes: number
}

interface Answer {
  status: number
  /** Undefined for an outage. */
  json?: unknown
}

function noTraffic(): Traffic {
  return { requests: 0, calls: 0, byMethod: {}, requestBytes: 0, responseBytes: 0 }
}

function refused({ error, status }: Refusal, id: unknown = null): Answer {
  return { status, json: { jsonrpc: '2.0', id, error } }
}

/** Stands in front of a real anvil, and behaves as one URL of a public provider does. */
export class PublicNode {
  url = ''
  /** Not on loopback, so the app spares it. Only a browser context that routes it can reach it. */
  publicUrl = ''
  options: PublicNodeOptions
  traffic = noTraffic()
  /** Every call since the counts were reset, in the order of arrival. */
  calls: RpcCall[] = []

  private readonly heads: HeadHistory
  private injections: Injection[] = []
  private readonly draws = new Map<string, number>()
  private readonly nulledBlocks = new Set<unknown>()
  private rateLimitsRunning = 0
  private readonly server = createServer(async (request, response) => {
    const { status, headers, body } = await this.reply(await text(request).catch(() => ''))
    response.writeHead(status, headers).end(body)
  })

  constructor(
    readonly anvilUrl: string,
    options: Partial<PublicNodeOptions> = {},
  ) {
    this.options = { ...EVERY_FAULT, ...options }
    this.heads = new HeadHistory(anvilUrl)
  }

  async start(): Promise<this> {
    await this.heads.catchUp()
    this.server.keepAliveTimeout = 120_000
    this.url = await listen(this.server)
    this.publicUrl = `https://node-${new URL(this.url).port}.test/`
    return this
  }

  close(): Promise<void> {
    this.heads.stop()
    return closeServer(this.server)
  }

  /** Changes options, from the next request on. */
  configure(options: Partial<PublicNodeOptions>): void {
    this.options = { ...this.options, ...options }
  }

  /** Brings every backend to anvil's head now, as after a test's set-up. */
  catchUp(): Promise<void> {
    return this.heads.catchUp()
  }

  /** The next `times` matching calls meet this fault, and none of the random ones. */
  inject(matcher: CallMatcher, fault: Fault, times = 1): Injection {
    const injection = new Injection(matcher, fault, times)
    this.injections.push(injection)
    return injection
  }

  /** Removes every injected fault. */
  restore(): void {
    this.injections = []
  }

  resetCounts(): void {
    this.traffic = noTraffic()
    this.calls = []
  }

  /** Answers one HTTP request's body. An empty one is a preflight. */
  async reply(request: string): Promise<Reply> {
    if (!request) return { status: 204, headers: HEADERS, body: '' }
    const { traffic } = this
    traffic.requests++
    traffic.requestBytes += Buffer.byteLength(request)
    const { status, json } = await this.answerRequest(request).catch(
      (error): Answer => (error instanceof Refusal ? refused(error) : { status: 502 }),
    )
    const body = json === undefined ? '' : JSON.stringify(json)
    traffic.responseBytes += Buffer.byteLength(body)
    return { status, headers: HEADERS, body }
  }

  /** A number in [0, 1). Each purpose has its own sequence, so one option does not shift another's. */
  private draw(purpose: string): number {
    const turn = this.draws.get(purpose) ?? 0
    this.draws.set(purpose, turn + 1)
    const digest = createHash('sha256').update(`${this.options.seed} ${purpose} ${turn}`).digest()
    return digest.readUInt32BE() / 2 ** 32
  }

  private receive(request: string): { calls: RpcCall[]; isBatch: boolean } {
    let calls: RpcCall[]
    try {
      calls = [JSON.parse(request)].flat().map((call) => ({ ...call, params: call.params ?? [] }))
    } catch {
      throw new Refusal({ code: -32700, message: 'parse error' }, 400)
    }
    const { byMethod } = this.traffic
    for (const { method } of calls) byMethod[method] = (byMethod[method] ?? 0) + 1
    this.traffic.calls += calls.length
    this.calls.push(...calls)
    return { calls, isBatch: request.trimStart().startsWith('[') }
  }

  private async answerRequest(request: string): Promise<Answer> {
    const { calls, isBatch } = this.receive(request)
    const { maxBatch } = this.options
    if (calls.length > maxBatch) {
      throw new Refusal({ code: -32014, message: `maximum ${maxBatch} calls in 1 batch` })
    }
    const faults = calls.map((call) => this.injections.find((one) => one.takes(call))?.fault)
    if (faults.includes('outage')) return { status: 503 }
    if (faults.includes('rate-limit') || (!faults.some(Boolean) && this.drawRateLimit())) {
      const limit = new Refusal({ code: -32016, message: 'over rate limit' }, 429)
      return refused(limit, isBatch ? null : calls[0]?.id)
    }
    // A load balancer hands a whole request to one backend.
    const view = await this.drawBackend()
    const answers = await Promise.all(calls.map((call, i) => this.answer(call, view, faults[i])))
    if (faults.includes('lost-answer')) return { status: 503 }
    return isBatch ? { status: 200, json: answers.map(({ json }) => json) } : answers[0]!
  }

  private drawRateLimit(): boolean {
    const drawn = this.draw('rate limit') < this.options.rateLimitShare
    const limited = drawn && this.rateLimitsRunning < MAX_RATE_LIMITS_RUNNING
    this.rateLimitsRunning = limited ? this.rateLimitsRunning + 1 : 0
    return limited
  }

  private drawNullBlock({ method, params: [block] }: RpcCall): boolean {
    if (!method.startsWith('eth_getBlockBy') || !String(block).startsWith('0x')) return false
    if (this.nulledBlocks.delete(block)) return false
    if (this.draw('null block') >= this.options.nullBlockShare) return false
    this.nulledBlocks.add(block)
    return true
  }

  private async drawBackend(): Promise<BackendView> {
    const { lagsMs, earlyReceiptMs, maxLagBlocks, maxLogRange, logsPastHead } = this.options
    const lagMs = lagsMs[Math.floor(this.draw('backend') * lagsMs.length)] ?? 0
    const truncatesLogs =
      logsPastHead === 'either' ? this.draw('logs') < 0.5 : logsPastHead === 'truncate'
    this.heads.watch()
    const realHead = await this.heads.read()
    const headBefore = (ms: number): number =>
      Math.min(realHead, Math.max(this.heads.before(ms), realHead - maxLagBlocks))
    const head = headBefore(lagMs + earlyReceiptMs)
    const earlyReceipts = earlyReceiptMs > 0 && headBefore(lagMs) > head
    return { head, realHead, earlyReceipts, maxLogRange, truncatesLogs }
  }

  private async answer(call: RpcCall, view: BackendView, fault?: Fault): Promise<Answer> {
    const answer = await this.result(call, view, fault).then(
      (result): Answer => ({ status: 200, json: { jsonrpc: '2.0', id: call.id, result } }),
      (error) => (error instanceof Refusal ? refused(error, call.id) : Promise.reject(error)),
    )
    if (typeof fault === 'object' && 'holdUntil' in fault) await fault.holdUntil.catch(() => {})
    return answer
  }

  private async result(call: RpcCall, drawn: BackendView, fault?: Fault): Promise<unknown> {
    if (fault ? fault === 'null' : this.drawNullBlock(call)) return null
    let view = drawn
    if (typeof fault === 'object' && !('holdUntil' in fault)) {
      if ('error' in fault) throw new Refusal(fault.error, fault.status)
      const wanted = 'head' in fault ? fault.head : drawn.realHead - fault.behind
      const head = Math.max(0, Math.min(wanted, drawn.realHead))
      view = { ...drawn, earlyReceipts: false, ...fault, head }
    }
    return new Backend(this.anvilUrl, view).answer(call)
  }
}

export function startPublicNode(
  anvilUrl: string,
  options?: Partial<PublicNodeOptions>,
): Promise<PublicNode> {
  return new PublicNode(anvilUrl, options).start()
}
