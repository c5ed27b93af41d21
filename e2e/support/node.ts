import { setTimeout as sleep } from 'node:timers/promises'
import type { Page } from '@playwright/test'
import {
  type Abi,
  type Address,
  createPublicClient,
  createWalletClient,
  encodeDeployData,
  erc20Abi,
  type Hex,
  http,
  type LocalAccount,
  type PublicClient,
  type TransactionReceipt,
  zeroAddress,
} from 'viem'
import { readBlock, unixNow } from '../../cli/local/blocks.ts'
import { postJson, rpc } from '../../cli/rpc.ts'
import { passEmptyBlocks } from './public-node/index.ts'

const PATIENCE_MS = 240_000

export type Who = Address | { address: Address }

export interface Call {
  to?: Address
  data?: Hex
  value?: bigint
  gas?: bigint
}

export function addressOf(who: Who): Address {
  return (typeof who === 'string' ? who : who.address).toLowerCase() as Address
}

export async function until<T>(what: string, look: () => Promise<T | null | false>): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS
  for (let pause = 10; Date.now() < deadline; pause = Math.min(pause * 1.5, 250)) {
    const found = await look()
    if (found) return found
    await sleep(pause)
  }
  throw new Error(`Gave up waiting for ${what}.`)
}

/** An anvil node and the subgraph that follows it. Knows nothing of Turnout. */
export class TestNode {
  readonly client: PublicClient
  readonly id: number

  constructor(readonly urls: { rpcUrl: string; subgraphUrl: string; chainId: number }) {
    const transport = http(urls.rpcUrl, { retryCount: 0, timeout: PATIENCE_MS })
    this.client = createPublicClient({ transport, cacheTime: 0 })
    this.id = urls.chainId
  }

  rpc<Result = unknown>(method: string, params: unknown = []): Promise<Result> {
    return rpc(this.urls.rpcUrl, method, params)
  }

  /** Asks the subgraph itself, past any fault proxy. */
  async query<Data>(query: string, variables?: object): Promise<Data> {
    const { data, errors } = await postJson<{ data: Data; errors?: unknown }>(
      this.urls.subgraphUrl,
      { query, variables },
    )
    if (errors) throw new Error(JSON.stringify(errors))
    return data
  }

  /** Resolves once the subgraph is at the chain's head. */
  async indexed(): Promise<void> {
    await until('the subgraph to reach the head', async () => {
      const { data } = await postJson<{
        data?: { _meta?: { block: { hash: Hex }; hasIndexingErrors: boolean } }
      }>(this.urls.subgraphUrl, { query: '{ _meta { block { hash } hasIndexingErrors } }' })
      if (data?._meta?.hasIndexingErrors) throw new Error('The subgraph has failed.')
      return data?._meta?.block.hash === (await readBlock(this.urls.rpcUrl, 'latest')).hash
    })
  }

  /** Signs and sends, without waiting for a block. */
  submit(account: LocalAccount, call: Call): Promise<Hex> {
    const transport = http(this.urls.rpcUrl, { retryCount: 0, timeout: PATIENCE_MS })
    const wallet = createWalletClient({ account, transport })
    return wallet.sendTransaction({ ...call, chain: null, chainId: this.id })
  }

  /** Sends and waits for the block, but not for the index. Throws on a revert. */
  async mined(account: LocalAccount, call: Call): Promise<TransactionReceipt> {
    const hash = await this.submit(account, call)
    const receipt = await until(`the receipt of ${hash}`, async () => {
      const found = await this.client.getTransactionReceipt({ hash }).catch(() => null)
      if (!found && !(await this.rpc('anvil_getAutomine'))) await this.rpc('evm_mine')
      return found
    })
    if (receipt.status !== 'success') throw new Error(`${hash} reverted.`)
    return receipt
  }

  async send(account: LocalAccount, call: Call): Promise<TransactionReceipt> {
    const receipt = await this.mined(account, call)
    await this.indexed()
    return receipt
  }

  async deploy(
    account: LocalAccount,
    { abi, bytecode }: { abi: Abi; bytecode: Hex },
    args: unknown[] = [],
  ): Promise<Address> {
    const receipt = await this.send(account, { data: encodeDeployData({ abi, bytecode, args }) })
    return addressOf(receipt.contractAddress!)
  }

  balance(who: Who, token: Address = zeroAddress): Promise<bigint> {
    const address = addressOf(who)
    if (token === zeroAddress) return this.client.getBalance({ address })
    const call = { abi: erc20Abi, functionName: 'balanceOf', args: [address] } as const
    return this.client.readContract({ ...call, address: token })
  }

  /** The fees of everything the account sent after that block. */
  async gasSpent(who: Who, sinceBlock: number): Promise<bigint> {
    let spent = 0n
    for (let block = await this.blockNumber(); block > sinceBlock; block--) {
      const receipts = await this.rpc<Record<'from' | 'gasUsed' | 'effectiveGasPrice', Hex>[]>(
        'eth_getBlockReceipts',
        [`0x${block.toString(16)}`],
      )
      for (const { from, gasUsed, effectiveGasPrice } of receipts) {
        if (from === addressOf(who)) spent += BigInt(gasUsed) * BigInt(effectiveGasPrice)
      }
    }
    return spent
  }

  async blockNumber(): Promise<number> {
    return Number(await this.rpc('eth_blockNumber'))
  }

  /** The time that a block mined now would have. */
  async now(): Promise<number> {
    return Number((await this.client.getBlock({ blockTag: 'pending' })).timestamp)
  }

  async mine(blocks = 1): Promise<void> {
    await this.rpc('anvil_mine', [blocks])
    await this.indexed()
  }

  /** Any number of empty blocks at once, and their time. Needs the `publicNetwork` option. */
  async passBlocks(count: number, secondsEach?: number): Promise<void> {
    await passEmptyBlocks(this.urls.rpcUrl, count, secondsEach)
    await this.indexed()
  }

  async skip(seconds: number): Promise<void> {
    await this.rpc('evm_increaseTime', [seconds])
    await this.mine()
  }

  /** Does nothing if that time has passed. */
  async skipTo(time: number): Promise<void> {
    if (time <= (await this.now())) return this.mine()
    await this.rpc('evm_setNextBlockTimestamp', [time])
    await this.mine()
  }

  /** Replaces the last blocks with empty ones, and adds one so that the new branch is the longer. */
  async reorg(depth: number): Promise<void> {
    await this.rpc('anvil_reorg', [depth, []])
    // Anvil sets its clock back to the fork, which may be behind the browser's.
    await this.rpc('evm_setTime', [Math.max(unixNow(), await this.now())])
    await this.mine()
  }

  async automine(on: boolean): Promise<void> {
    await this.rpc('evm_setAutomine', [on])
  }

  async alignClock(page: Page): Promise<void> {
    await page.clock.setSystemTime((await this.now()) * 1000)
  }
}
