import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { encodeFunctionData, type Hex, zeroAddress } from 'viem'
import { entryPoint08Abi, type RpcUserOperation } from 'viem/account-abstraction'
import { ENTRY_POINT } from '../../cli/account-contracts.ts'
import { demoPaymaster, depositOf, setUpSponsor } from '../../cli/local/sponsor/contracts.ts'
import { CODES, CORS_HEADERS } from '../../cli/local/sponsor/json-rpc.ts'
import { applyWithoutBlock } from '../../cli/local/sponsor/without-block.ts'
import { closeServer, listen } from '../../cli/ports.ts'
import { postJson } from '../../cli/rpc.ts'
import type { RpcCall, RpcErrorObject } from './public-node/json-rpc.ts'

type Service = 'bundler' | 'paymaster'
type Urls = Record<`${Service}Url`, string>

interface Answer {
  result?: unknown
  error?: RpcErrorObject
}

export interface SeenOperation {
  operation: RpcUserOperation<'0.8'>
  /** Set if the bundler took it. */
  hash?: Hex
  error?: RpcErrorObject
}

interface Faults {
  down?: Service[]
  refusal?: string
  answersToSwallow?: number
}

/** Stands between the page and the real bundler and paymaster. */
export class SponsorProxy {
  readonly requests: RpcCall[] = []
  /** Each `eth_sendUserOperation` that reached the bundler, repeats included. */
  readonly operations: SeenOperation[] = []
  urls: Urls = { bundlerUrl: '', paymasterUrl: '' }
  private faults: Faults = {}
  private isDrained = false
  private readonly server = createServer(async (request, response) => {
    if (request.method === 'OPTIONS') return void response.writeHead(204, CORS_HEADERS).end()
    const service = request.url === '/paymaster' ? 'paymaster' : 'bundler'
    const answer = await text(request)
      .then((body) => this.reply(service, JSON.parse(body)))
      .catch(() => undefined)
    // A status, not a broken connection, after which a browser may post again by itself.
    if (!answer) return void response.writeHead(503, CORS_HEADERS).end()
    response.writeHead(200, { ...CORS_HEADERS, 'content-type': 'application/json' })
    response.end(JSON.stringify(answer))
  })

  constructor(private readonly stack: Urls & { rpcUrl: string }) {}

  async start(): Promise<this> {
    const origin = await listen(this.server)
    this.urls = { bundlerUrl: `${origin}/bundler`, paymasterUrl: `${origin}/paymaster` }
    return this
  }

  async close(): Promise<void> {
    await closeServer(this.server)
    await this.restore()
  }

  /** That service answers 503, or both do. */
  down(service?: Service): void {
    this.faults.down = service ? [service] : ['bundler', 'paymaster']
  }

  /** The paymaster turns every operation away, as its spending policy might. */
  refuse(message = 'This operation is outside the sponsorship policy.'): void {
    this.faults.refusal = message
  }

  /** Empties the paymaster's deposit, so that the EntryPoint itself answers AA31. */
  async drain(): Promise<void> {
    const { rpcUrl } = this.stack
    const { address } = demoPaymaster()
    const args = [zeroAddress, await depositOf(rpcUrl, address)] as const
    const data = encodeFunctionData({ abi: entryPoint08Abi, functionName: 'withdrawTo', args })
    this.isDrained = true
    await applyWithoutBlock(rpcUrl, { from: address, to: ENTRY_POINT, data })
  }

  /** The next operations reach the bundler, but the page gets 503 in place of its answer. */
  swallowAnswers(count = 1): void {
    this.faults.answersToSwallow = count
  }

  /** Ends every fault, and refills the deposit. */
  async restore(): Promise<void> {
    this.faults = {}
    if (this.isDrained) await setUpSponsor(this.stack.rpcUrl)
    this.isDrained = false
  }

  private async reply(service: Service, body: RpcCall | RpcCall[]): Promise<unknown> {
    if (!Array.isArray(body)) return this.relay(service, body)
    const answers = await Promise.all(body.map((call) => this.relay(service, call)))
    return answers.every(Boolean) ? answers : undefined
  }

  private async relay(service: Service, call: RpcCall): Promise<object | undefined> {
    this.requests.push(call)
    const { down, refusal, answersToSwallow } = this.faults
    if (down?.includes(service)) return undefined
    if (refusal && service === 'paymaster') {
      const error = { code: CODES.rejectedByPaymaster, message: refusal }
      return { jsonrpc: '2.0', id: call.id, error }
    }
    const isSend = call.method === 'eth_sendUserOperation'
    if (isSend && answersToSwallow) this.faults.answersToSwallow = answersToSwallow - 1
    const answer = await postJson<Answer>(this.stack[`${service}Url`], call)
    if (!isSend) return answer
    const operation = call.params[0] as SeenOperation['operation']
    this.operations.push({ operation, hash: answer.result as Hex | undefined, error: answer.error })
    return answersToSwallow ? undefined : answer
  }
}
