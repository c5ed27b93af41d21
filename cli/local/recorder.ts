import { setTimeout as sleep } from 'node:timers/promises'
import type { Hex } from 'viem'
import { rpc } from '../rpc.ts'
import { type Block, readBlock } from './blocks.ts'
import type { Call, ChainFiles, JournalEntry } from './chain-files.ts'
import type { Restored } from './restore.ts'

const SEND = /^eth_send(Raw|Unsigned)?Transaction$/
const CHEAT =
  /^(anvil|hardhat|evm)_(set(Balance|Code|(Account)?Nonce|StorageAt|NextBlockBaseFeePerGas|Coinbase)|addBalance|dealERC20|setERC20\w+)$/
/** These swap the whole state, which the head block need not show. */
const REPLACE = /^(anvil|hardhat|evm)_(loadState|reset|revert)$/

/** A longer journal would slow the next start more than a snapshot does. */
const MAX_JOURNAL = 200
/** A snapshot holds up every write, so it waits for a lull. */
const LULL_MS = 10_000
const MAX_BLOCKS_AT_ONCE = 500
const MINING_CHECKS = 50

export interface Answered extends Call {
  result: unknown
}

/** Keeps the files level with the chain: by a journal line where it can, else by a snapshot. */
export class Recorder {
  private head: Block | undefined
  private generation: number
  private journalled: number
  private readonly unmined = new Map<Hex, Call>()
  private queue: Promise<unknown> = Promise.resolve()
  private lastWrite = 0

  constructor(
    private readonly url: string,
    private readonly files: ChainFiles,
    /** Undefined when the files do not hold the chain as it is now. */
    head: Block | undefined,
    restored?: Restored,
  ) {
    this.head = head
    this.generation = restored?.generation ?? 0
    this.journalled = restored?.journalled ?? 0
  }

  /** Runs one request that may change the chain, and resolves once the change is on disk. */
  write(send: () => Promise<Answered[]>): Promise<void> {
    return this.inTurn(async () => {
      const answered = await send()
      this.lastWrite = Date.now()
      for (const { method, params, result } of answered) {
        if (SEND.test(method)) this.unmined.set(result as Hex, { method, params })
        else if (CHEAT.test(method)) this.append({ calls: [{ method, params }] })
        else if (REPLACE.test(method)) this.head = undefined
      }
      await this.catchUp()
      if (answered.some(({ method }) => SEND.test(method))) await this.awaitMining()
    })
  }

  /** Saves blocks that no request here caused, and shortens the journal while the chain is idle. */
  tidy({ closing = false } = {}): Promise<void> {
    return this.inTurn(async () => {
      const idle = closing || Date.now() - this.lastWrite > LULL_MS
      if (idle && this.journalled > MAX_JOURNAL) this.head = undefined
      await this.catchUp()
    })
  }

  private inTurn(task: () => Promise<void>): Promise<void> {
    const done = this.queue.then(task)
    this.queue = done.catch(() => {})
    return done
  }

  /** Anvil can answer a moment before it mines. */
  private async awaitMining(): Promise<void> {
    for (let check = 0; check < MINING_CHECKS && this.unmined.size > 0; check++) {
      if (!(await rpc(this.url, 'anvil_getAutomine'))) return
      const { pending } = await rpc<{ pending: Hex }>(this.url, 'txpool_status')
      if (Number(pending) === 0) return this.catchUp()
      await sleep(check)
      await this.catchUp()
    }
  }

  private async catchUp(): Promise<void> {
    const latest = await readBlock(this.url, 'latest')
    while (this.head?.hash !== latest.hash) {
      const next = await this.nextBlock(latest)
      const calls = next?.transactions.map((hash) => this.unmined.get(hash))
      if (!next || !calls?.every((call) => call !== undefined)) return this.snapshot(latest)
      this.append({ calls, block: { timestamp: next.timestamp, hash: next.hash } })
      for (const hash of next.transactions) this.unmined.delete(hash)
      this.head = next
    }
  }

  /** The child of the last saved block. Undefined after a reorg, or with too far to go. */
  private async nextBlock(latest: Block): Promise<Block | undefined> {
    const behind = latest.number - (this.head?.number ?? latest.number)
    if (!this.head || behind < 1 || behind > MAX_BLOCKS_AT_ONCE) return undefined
    const next = behind === 1 ? latest : await readBlock(this.url, this.head.number + 1)
    return next.parentHash === this.head.hash ? next : undefined
  }

  private append(entry: JournalEntry): void {
    this.files.append(this.generation, entry)
    this.journalled += 1 + entry.calls.length
  }

  private async snapshot(before: Block): Promise<void> {
    const state = await rpc<Hex>(this.url, 'anvil_dumpState')
    this.generation = this.files.writeSnapshot(state, this.generation)
    this.journalled = 0
    // If a block was mined meanwhile the snapshot may hold it or not, so no journal can follow it.
    const after = await readBlock(this.url, 'latest')
    this.head = after.hash === before.hash ? after : undefined
  }
}
