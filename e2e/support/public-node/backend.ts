import { type Hex, type RpcTransactionReceipt, toHex, zeroHash } from 'viem'
import { blockOfMadeUpHash, blockWithState, madeUpBlock } from './empty-blocks.ts'
import { askAnvil, Refusal, type RpcCall } from './json-rpc.ts'

/** The methods that read state, and the place of each one's block parameter. */
const STATE_METHODS: Record<string, number> = {
  eth_call: 1,
  eth_createAccessList: 1,
  eth_estimateGas: 1,
  eth_getBalance: 1,
  eth_getCode: 1,
  eth_getProof: 2,
  eth_getStorageAt: 2,
  eth_getTransactionCount: 1,
  eth_simulateV1: 1,
}

const SAME_AT_ANY_HEAD = [
  'eth_chainId',
  'eth_gasPrice',
  'eth_maxPriorityFeePerGas',
  'eth_sendRawTransaction',
  'eth_syncing',
  'net_version',
  'web3_clientVersion',
]

const TAG_DEPTHS: Record<string, number> = { latest: 0, pending: 0, safe: 32, finalized: 64 }

export interface BackendView {
  /** The newest block that it has. */
  head: number
  /** Anvil's own head. */
  realHead: number
  /** Whether it already gives the receipts of the block after its head. */
  earlyReceipts: boolean
  maxLogRange: number
  truncatesLogs: boolean
}

interface LogFilter {
  fromBlock?: string
  toBlock?: string
  blockHash?: Hex
}

type Mined = { blockNumber: Hex | null } | null

/** One node behind the URL. It knows nothing past its head, and words its refusals as geth does. */
export class Backend {
  constructor(
    private readonly anvilUrl: string,
    private readonly view: BackendView,
  ) {}

  async answer({ method, params }: RpcCall): Promise<unknown> {
    const place = STATE_METHODS[method]
    if (place !== undefined) return this.readState(method, params, place)
    if (SAME_AT_ANY_HEAD.includes(method)) return this.ask(method, params)
    switch (method) {
      case 'eth_blockNumber':
        return toHex(this.view.head)
      case 'eth_getBlockByNumber':
      case 'eth_getBlockByHash':
        return this.readBlock(params[0], Boolean(params[1]))
      case 'eth_getBlockReceipts': {
        const block = await this.resolve(params[0])
        return block === null ? null : ((await this.ask(method, [toHex(block)])) ?? [])
      }
      case 'eth_getTransactionReceipt':
        return this.readReceipt(params)
      case 'eth_getTransactionByHash':
        return this.readTransaction(params)
      case 'eth_getLogs':
        return this.readLogs(params[0] as LogFilter)
      case 'eth_feeHistory': {
        const block = await this.resolve(params[1])
        if (block === null)
          throw new Refusal({ code: -32000, message: 'request beyond head block' })
        return this.ask(method, params.with(1, toHex(block)))
      }
    }
    const message = `the method ${method} does not exist/is not available`
    throw new Refusal({ code: -32601, message })
  }

  private ask<Result>(method: string, params: unknown[]): Promise<Result> {
    return askAnvil(this.anvilUrl, method, params)
  }

  private numberOf(tag = 'latest'): number {
    const depth = TAG_DEPTHS[tag]
    if (depth !== undefined) return Math.max(0, this.view.head - depth)
    if (tag === 'earliest') return 0
    if (/^0x[\da-f]+$/i.test(tag)) return Number(tag)
    throw new Refusal({ code: -32602, message: 'invalid argument: hex string without 0x prefix' })
  }

  /** A tag, a number, a hash or an EIP-1898 object, as a number. Null if it lacks that block. */
  private async resolve(parameter: unknown): Promise<number | null> {
    const { blockHash, blockNumber } = (parameter ?? {}) as Record<string, string | undefined>
    const name = blockHash ?? blockNumber ?? (parameter as string | null) ?? undefined
    const block = name?.length === zeroHash.length ? await this.findHash(name) : this.numberOf(name)
    return block !== undefined && block <= this.view.head ? block : null
  }

  private async findHash(hash: string): Promise<number | undefined> {
    const header = await this.ask<{ number: Hex } | null>('eth_getBlockByHash', [hash, false])
    return header ? Number(header.number) : blockOfMadeUpHash(hash)
  }

  private async readState(method: string, params: unknown[], place: number): Promise<unknown> {
    const { head, realHead } = this.view
    const tag = params[place]
    // Only anvil knows its own pool and the time of its next block.
    if (tag === 'pending' && head === realHead) return this.ask(method, params)
    const block = await this.resolve(tag)
    if (block === null) throw new Refusal({ code: -32000, message: 'header not found' })
    const stored = block === realHead ? block : await blockWithState(this.anvilUrl, block)
    return this.ask(method, Object.assign([...params], { [place]: toHex(stored) }))
  }

  private async readBlock(name: unknown, full: boolean): Promise<unknown> {
    const { head, realHead } = this.view
    if (name === 'pending') {
      if (head === realHead) return this.ask('eth_getBlockByNumber', [name, full])
      const next = await this.ask<object>('eth_getBlockByNumber', [toHex(head + 1), full])
      return { ...next, hash: null, transactions: [] }
    }
    const block = await this.resolve(name)
    if (block === null) return null
    const real = await this.ask('eth_getBlockByNumber', [toHex(block), full])
    return real ?? madeUpBlock(this.anvilUrl, block)
  }

  private async readReceipt(params: unknown[]): Promise<unknown> {
    const { head, earlyReceipts } = this.view
    const receipt = await this.ask<RpcTransactionReceipt | null>(
      'eth_getTransactionReceipt',
      params,
    )
    if (!receipt || Number(receipt.blockNumber) <= head) return receipt
    if (!earlyReceipts || Number(receipt.blockNumber) > head + 1) return null
    const logs = receipt.logs.map((log) => ({ ...log, blockHash: zeroHash }))
    return { ...receipt, blockHash: zeroHash, logs }
  }

  /** A transaction of its next block is in its pool. Later ones have not reached it. */
  private async readTransaction(params: unknown[]): Promise<unknown> {
    const transaction = await this.ask<Mined>('eth_getTransactionByHash', params)
    const ahead = Number(transaction?.blockNumber ?? 0) - this.view.head
    if (ahead <= 0) return transaction
    const unmined = { blockHash: null, blockNumber: null, transactionIndex: null }
    return ahead === 1 ? { ...transaction, ...unmined } : null
  }

  private async readLogs(filter: LogFilter): Promise<unknown> {
    const { head, maxLogRange, truncatesLogs } = this.view
    const { blockHash, ...rest } = filter
    const only = blockHash && (await this.resolve(blockHash))
    if (only === null) throw new Refusal({ code: -32000, message: 'unknown block' })
    const from = only ?? this.numberOf(filter.fromBlock)
    const to = only ?? this.numberOf(filter.toBlock)
    if (to - from + 1 > maxLogRange) {
      const message = `eth_getLogs is limited to a ${maxLogRange.toLocaleString('en-US')} range`
      throw new Refusal({ code: -32614, message }, 413)
    }
    if (from > head && truncatesLogs) return []
    if (from > to) throw new Refusal({ code: -32000, message: 'invalid block range params' })
    if (to > head && !truncatesLogs) {
      throw new Refusal({ code: -32602, message: 'block range extends beyond current head block' })
    }
    const range = { fromBlock: toHex(from), toBlock: toHex(Math.min(to, head)) }
    return this.ask('eth_getLogs', [{ ...rest, ...range }])
  }
}
