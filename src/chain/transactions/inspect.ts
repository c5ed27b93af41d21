// What has become of a transaction. Any one answer may come from a backend that is behind or on a
// replaced branch, so a missing answer is no news, and bad news needs proof or must persist.
import type { Hex } from '@/domain/hex.ts'
import type { LogQuery, LogRead, RawLog } from '@/domain/log-reader.ts'
import { MAX_LAG_MS, REORG_DEPTH } from '../known-blocks.ts'
import { toQuantity } from '../rpc.ts'
import { type Evidence, type FailureReason, isMined, type TransactionRecord } from './record.ts'

export type Change = Partial<TransactionRecord>

export interface Receipt extends Pick<RawLog, 'transactionHash' | 'blockNumber'> {
  blockHash: Hex | null
  status: Hex
  from: Hex
  to: Hex | null
  logs: RawLog[]
}

type Transaction = Record<'hash' | 'from' | 'nonce', Hex>

/** All that an inspection can ask. */
export interface Observer {
  rpc: <Result>(method: string, params: unknown[]) => Promise<Result>
  readHead: () => Promise<number>
  readLogs: (query: LogQuery) => Promise<LogRead>
  /** What the wallet says of a batch: its last transaction, once it has been carried out. */
  batchStatus: (record: TransactionRecord) => Promise<Hex | 'failed' | undefined>
  whyReverted: (receipt: Receipt) => Promise<string>
  /** Whether that transaction is another attempt at the same thing. */
  isOtherAttempt: (record: TransactionRecord, hash: Hex) => boolean
  now: () => number
  /** The shortest time between two looks. */
  paceMs: number
}

/** What earlier looks at one transaction found. Start with `{}`. */
export interface Notes {
  /** Looks in a row that found bad news. */
  doubt?: { since: number; looks: number }
  /** The search for its log has blocks left to read. */
  catchingUp?: boolean
}

const LOOKS_TO_BE_SURE = 3
/** In paces. Until then only the receipt is asked for, which is all that most transactions need. */
const USUAL_WAIT = 5
const REQUESTS_A_LOOK = 20
const LONG_SILENCE_MS = 4 * MAX_LAG_MS
const OPERATION_FAILED = 'It no longer applied when its turn came, so nothing changed.'
const SPED_UP = 'It was sped up in your wallet.'

const same = (a: string | null, b: string): boolean => a?.toLowerCase() === b.toLowerCase()
/** Flashblocks nodes give receipts and logs with a zero hash before their block is sealed. */
const isSealed = (blockHash: Hex | null): blockHash is Hex => Number(blockHash) > 0

/** `success` is the second word of a `UserOperationEvent`. */
function isFailedOperation({ isOperation }: Evidence, { data }: RawLog): boolean {
  return !!isOperation && Number(`0x${data.slice(66, 130)}`) === 0
}

function isEvidence(evidence: Evidence, log: RawLog): boolean {
  const { address, topics } = evidence
  const fits = (wanted: Hex[] | null, at: number): boolean =>
    !wanted || wanted.some((topic) => same(log.topics[at] ?? null, topic))
  return same(log.address, address) && topics.every(fits) && !isFailedOperation(evidence, log)
}

function mined({ transactionHash, blockNumber, blockHash }: Receipt | RawLog): Change {
  const block = { number: Number(blockNumber), hash: blockHash as Hex }
  return { state: 'mined', hash: transactionHash, block, failure: undefined }
}

function failed(reason: FailureReason, message: string): Change {
  return { state: 'failed', failure: { reason, message }, block: undefined, note: undefined }
}

class Inspection {
  constructor(
    private readonly record: TransactionRecord,
    private readonly notes: Notes,
    private readonly chain: Observer,
  ) {}

  private receiptOf(hash: Hex): Promise<Receipt | null> {
    return this.chain.rpc('eth_getTransactionReceipt', [hash])
  }

  private hasEvidence({ logs }: Receipt): boolean {
    const { evidence } = this.record
    return !evidence || logs.some((log) => isEvidence(evidence, log))
  }

  /** A bundle or a multisig succeeds even when the call inside it fails. */
  private succeeded(receipt: Receipt): boolean {
    const { evidence, from } = this.record
    const isDirect = !!evidence && same(receipt.to, evidence.address) && same(receipt.from, from)
    const needsNoLog = isDirect && !!evidence.mayLogNothing
    return Number(receipt.status) === 1 && (needsNoLog || this.hasEvidence(receipt))
  }

  private persists(forMs: number): boolean {
    const { since = this.chain.now(), looks = 0 } = this.notes.doubt ?? {}
    this.notes.doubt = { since, looks: looks + 1 }
    return looks + 1 >= LOOKS_TO_BE_SURE && this.chain.now() - since >= forMs
  }

  /** Another door's check-in of the same guest is not ours. A contract wallet's sender can be anyone. */
  private async isOurs({ transactionHash, blockNumber }: RawLog): Promise<boolean> {
    const { record, chain } = this
    if (chain.isOtherAttempt(record, transactionHash)) return false
    if (record.evidence?.isOperation || same(transactionHash, record.hash ?? '')) return true
    if ((await chain.rpc<Hex>('eth_getCode', [record.from, 'latest'])) !== '0x') return true
    const sent = await chain.rpc<Transaction | null>('eth_getTransactionByHash', [transactionHash])
    if (!sent) throw new Error(`This backend lacks block ${blockNumber}.`)
    return same(sent.from, record.from)
  }

  /** Finds the outcome under whatever hash. Otherwise says how far it has searched. */
  private async searchEvidence(): Promise<Change & { complete?: boolean }> {
    const { evidence, startBlock = 0, searchedTo = 0, hash, nonce } = this.record
    if (!evidence) return { complete: true }
    const head = await this.chain.readHead()
    const { outcome, logs, covered } = await this.chain.readLogs({
      filter: { address: evidence.address, topics: evidence.topics },
      from: Math.max(startBlock + 1, Math.min(searchedTo, head) - REORG_DEPTH),
      to: head,
      maxRequests: REQUESTS_A_LOOK,
    })
    this.notes.catchingUp = outcome === 'out-of-requests'
    for (const log of logs) {
      if (!isSealed(log.blockHash)) throw new Error('The block is not sealed yet.')
      if (!(await this.isOurs(log))) continue
      if (isFailedOperation(evidence, log)) return failed('reverted', OPERATION_FAILED)
      const spedUp = nonce !== undefined && log.transactionHash !== hash
      return { ...mined(log), ...(spedUp && { note: SPED_UP }) }
    }
    return { searchedTo: covered?.to ?? searchedTo, complete: outcome === 'complete' }
  }

  /** Backends do not share one pool, so a transaction that has been seen is asked for again. */
  private async findPending(hash: Hex): Promise<Transaction | undefined> {
    const { state, seenAt } = this.record
    for (let left = state === 'sent' && seenAt ? LOOKS_TO_BE_SURE : 1; left > 0; left--) {
      const found = await this.chain.rpc<Transaction | null>('eth_getTransactionByHash', [hash])
      if (found) return found
    }
    return undefined
  }

  private async isNonceSpentBy(block: number): Promise<boolean> {
    const { from, nonce = Number.POSITIVE_INFINITY } = this.record
    return (
      Number(await this.chain.rpc('eth_getTransactionCount', [from, toQuantity(block)])) > nonce
    )
  }

  /** The transaction that spent our nonce. Each question names its block, so lag cannot mislead it. */
  private async findSpender(spentBy: number): Promise<Hex | undefined> {
    const { from, nonce, startBlock = 0 } = this.record
    let [unspent, spent] = [startBlock, spentBy]
    while (spent - unspent > 1) {
      const middle = Math.floor((unspent + spent) / 2)
      if (await this.isNonceSpentBy(middle)) spent = middle
      else unspent = middle
    }
    type Block = { transactions: Transaction[] } | null
    const block = await this.chain.rpc<Block>('eth_getBlockByNumber', [toQuantity(spent), true])
    return block?.transactions.find((one) => same(one.from, from) && Number(one.nonce) === nonce)
      ?.hash
  }

  /** `searchedAll` says that the evidence is in no block so far. */
  private async judgeSpentNonce(
    spentBy: number,
    searchedAll: boolean,
  ): Promise<Change | undefined> {
    const { record, chain } = this
    const replaced = failed(
      'replaced',
      'It was cancelled or replaced in your wallet, so nothing changed.',
    )
    // A node that keeps no old state cannot tell who spent it. Then only a long silence does.
    const spender = await this.findSpender(spentBy).catch(() => undefined)
    if (!spender) return searchedAll && this.persists(LONG_SILENCE_MS) ? replaced : undefined
    if (spender === record.hash) return undefined
    if (chain.isOtherAttempt(record, spender)) return record.state === 'sent' ? replaced : undefined
    const receipt = await this.receiptOf(spender)
    if (!receipt || !isSealed(receipt.blockHash)) return undefined
    return this.hasEvidence(receipt) ? { ...mined(receipt), note: SPED_UP } : replaced
  }

  private async judgeFailure(receipt: Receipt): Promise<Change> {
    if (Number(receipt.status) === 1) {
      return failed(
        'reverted',
        'Your wallet sent it, but the call inside failed, so nothing changed.',
      )
    }
    const cause = await this.chain.whyReverted(receipt)
    return failed('reverted', `${cause} Only the network fee was spent.`)
  }

  async ofUnmined(): Promise<Change | undefined> {
    const { record, chain, notes } = this
    const { state, seenAt, since } = record
    const batch = record.batchId && !record.hash ? await chain.batchStatus(record) : undefined
    const hash = batch === 'failed' ? undefined : (batch ?? record.hash)
    const receipt = hash && (await this.receiptOf(hash))
    if (receipt && !isSealed(receipt.blockHash)) {
      notes.doubt = undefined
      return undefined
    }
    if (receipt && this.succeeded(receipt)) return mined(receipt)
    const isRefused = !!receipt || batch === 'failed'
    const isEarly = state === 'sent' && chain.now() - since < USUAL_WAIT * chain.paceMs
    if (isEarly && !isRefused) return undefined

    const pending = hash && !isRefused && state !== 'failed' && (await this.findPending(hash))
    if (pending) {
      notes.doubt = undefined
      const nonce = same(pending.from, record.from) ? Number(pending.nonce) : undefined
      return { state: 'sent', nonce, seenAt: chain.now() }
    }

    const { complete, ...searched } = await this.searchEvidence()
    if (searched.state || state === 'failed') return searched
    // A bundler may send an operation again after its bundle has failed.
    if (receipt && !record.evidence?.isOperation) return this.judgeFailure(receipt)
    if (batch === 'failed')
      return failed('reverted', 'Your wallet could not carry it out. No deposit was taken.')

    if (state === 'undone') return complete ? searched : undefined

    if (record.nonce !== undefined) {
      const head = await chain.readHead()
      const isSpent = await this.isNonceSpentBy(head)
      if (isSpent) return (await this.judgeSpentNonce(head, !!complete)) ?? searched
    }
    // Where the logs cannot be searched, the button must still come free in the end.
    const isSure = state === 'sent' && this.persists(complete ? 0 : LONG_SILENCE_MS)
    if (!isSure || chain.now() - (seenAt ?? since) < MAX_LAG_MS) return searched
    return { ...searched, state: seenAt && complete ? 'dropped' : 'unseen' }
  }

  async ofMined({
    number,
    hash: blockHash,
  }: NonNullable<Change['block']>): Promise<Change | undefined> {
    const { record, chain, notes } = this
    const header = await chain.rpc<{ hash: Hex | null } | null>('eth_getBlockByNumber', [
      toQuantity(number),
      false,
    ])
    if (!header || !isSealed(header.hash)) return undefined
    if (header.hash === blockHash) {
      notes.doubt = undefined
      return undefined
    }
    if (!this.persists((MAX_LAG_MS * chain.paceMs) / 1000)) return undefined

    // Most transactions of a replaced block go into another, or back into the pool.
    const undone = {
      state: 'undone',
      block: undefined,
      note: undefined,
      searchedTo: number,
    } as const
    const fate = await new Inspection({ ...record, ...undone }, {}, chain).ofUnmined()
    if (!fate || fate.block?.hash === blockHash) return undefined
    notes.doubt = undefined
    return { ...undone, ...fate }
  }
}

/** Compares a record with the chain, and returns what has changed. Rejects if the chain cannot be read. */
export function inspect(
  record: TransactionRecord,
  notes: Notes,
  chain: Observer,
): Promise<Change | undefined> {
  const inspection = new Inspection(record, notes, chain)
  return isMined(record) && record.block ? inspection.ofMined(record.block) : inspection.ofUnmined()
}
