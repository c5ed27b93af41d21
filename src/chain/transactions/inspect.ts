import type { TransactionReceipt } from 'viem'
import {
  call,
  getCallsStatus,
  getCode,
  getTransaction,
  getTransactionCount,
  getTransactionReceipt,
} from 'viem/actions'
import { type Hex, lowerHex } from '@/domain/hex.ts'
import { chainClient } from '../client.ts'
import { readBlock, rpc } from '../rpc.ts'
import { walletFor } from '../wallet/signer.ts'
import { explain } from './explain.ts'
import { isMined, type TransactionRecord } from './record.ts'

type Change = Partial<TransactionRecord>
type FoundLog = Record<'transactionHash' | 'blockNumber' | 'blockHash', Hex>

/** How long a transaction may be unknown to the network before we say so. */
const MISSING_MS = 15_000
/** Providers cap the range of a log search. */
const LOG_RANGE = 1000
const MAX_RANGES_PER_LOOK = 10
/** Recent blocks are searched again, in case a reorg replaced them. */
const REORG_DEPTH = 64

const searchedTo = new Map<string, number>()

function orNull(error: Error): null {
  if (/^Transaction(Receipt)?NotFoundError$/.test(error.name)) return null
  throw error
}

function mined(hash: Hex, number: bigint | Hex, blockHash: Hex): Change {
  return { state: 'mined', hash, block: { number: Number(number), hash: blockHash } }
}

/** Another door's check-in of the same guest is not ours. A contract wallet's sender can be anyone. */
async function ownLog(logs: FoundLog[], account: Hex): Promise<FoundLog | undefined> {
  const client = chainClient()
  if (logs.length === 0 || (await getCode(client, { address: account }))) return logs[0]
  for (const log of logs) {
    const { from } = await getTransaction(client, { hash: log.transactionHash })
    if (lowerHex(from) === account) return log
  }
  return undefined
}

async function findEvidence(record: TransactionRecord): Promise<Change | undefined> {
  const { id, evidence, startBlock } = record
  if (!evidence || startBlock === undefined) return undefined
  const head = (await readBlock('latest'))?.number ?? 0
  let from = Math.max(startBlock + 1, Math.min(searchedTo.get(id) ?? 0, head) - REORG_DEPTH)
  for (let range = 0; range < MAX_RANGES_PER_LOOK && from <= head; range++) {
    const to = Math.min(head, from + LOG_RANGE - 1)
    const logs = await rpc<FoundLog[]>('eth_getLogs', [
      { ...evidence, fromBlock: `0x${from.toString(16)}`, toBlock: `0x${to.toString(16)}` },
    ])
    const log = await ownLog(logs, record.from)
    if (log) return mined(log.transactionHash, log.blockNumber, log.blockHash)
    searchedTo.set(id, to)
    from = to + 1
  }
  return undefined
}

/** Receipts carry no revert reason, so the call is run again on the state that it ran into. */
async function whyReverted({ transactionHash, blockNumber }: TransactionReceipt): Promise<Change> {
  const client = chainClient()
  const { from, to, input, value, gas } = await getTransaction(client, { hash: transactionHash })
  const replay = { account: from, to, data: input, value, gas, blockNumber }
  const failure = await call(client, replay).then(() => undefined, explain)
  const cause = failure?.reason === 'reverted' ? failure.message : 'The transaction failed.'
  const message = `${cause} Only the network fee was spent.`
  return { state: 'failed', failure: { reason: 'reverted', message } }
}

async function inspectMined({ block }: TransactionRecord): Promise<Change | undefined> {
  if (!block) return undefined
  const canonical = await readBlock(block.number)
  if (canonical?.hash === block.hash) return undefined
  return { state: 'undone', block: undefined, note: undefined }
}

async function inspectBatch(record: TransactionRecord, id: string): Promise<Change | undefined> {
  // After a reload the wallet may be gone. The evidence still tells of success.
  const batch = await walletFor(record.from)
    .then((wallet) => getCallsStatus(wallet, { id }))
    .catch(() => undefined)
  if (batch?.status === 'failure') {
    const message = 'Your wallet could not carry it out. No deposit was taken.'
    return { state: 'failed', failure: { reason: 'reverted', message } }
  }
  return overdue(record)
}

function overdue({ state, seenAt, since }: TransactionRecord): Change | undefined {
  if (state !== 'sent' || Date.now() - (seenAt ?? since) < MISSING_MS) return undefined
  return { state: seenAt ? 'dropped' : 'unseen' }
}

async function nonceIsSpent({ from, nonce }: TransactionRecord): Promise<boolean> {
  if (nonce === undefined) return false
  const [count, code] = await Promise.all([
    getTransactionCount(chainClient(), { address: from }),
    getCode(chainClient(), { address: from }),
  ])
  // An account that delegates to code (EIP-7702) still signs its own transactions.
  return count > nonce && (!code || code.startsWith('0xef0100'))
}

async function inspectHash(record: TransactionRecord, hash: Hex): Promise<Change | undefined> {
  const client = chainClient()
  // Read first: if the nonce was spent and nothing of ours shows after that, it never will.
  const spent = await nonceIsSpent(record)
  const receipt = await getTransactionReceipt(client, { hash }).catch(orNull)
  if (receipt?.status === 'reverted') return whyReverted(receipt)
  if (receipt) return mined(hash, receipt.blockNumber, receipt.blockHash)

  const pending = await getTransaction(client, { hash }).catch(orNull)
  if (pending) return { state: 'sent', nonce: pending.nonce, seenAt: Date.now() }

  const found = await findEvidence(record)
  if (found) {
    const spedUp = found.hash !== hash && (await nonceIsSpent(record))
    return spedUp ? { ...found, note: 'It was sped up in your wallet.' } : found
  }
  if (!spent || record.state === 'undone') return overdue(record)
  const message = 'It was cancelled or replaced in your wallet, so nothing changed.'
  return { state: 'failed', failure: { reason: 'replaced', message } }
}

/** Compares a record with the chain, and returns what has changed. Rejects if the chain cannot be read. */
export async function inspect(record: TransactionRecord): Promise<Change | undefined> {
  if (isMined(record)) return inspectMined(record)
  if (record.hash) return inspectHash(record, record.hash)
  const found = await findEvidence(record)
  return found ?? (record.batchId ? inspectBatch(record, record.batchId) : undefined)
}
