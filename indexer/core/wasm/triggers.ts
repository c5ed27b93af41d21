// A handler's argument, with fields in the order of graph-ts's classes. Each API version only
// added fields at the end, so one layout serves them all.

import type { NamedValue } from '../abi/types.ts'
import type { Call, RpcHeader, RpcLog, RpcReceipt, RpcTransaction } from '../chain/types.ts'
import { absentAt } from './absent.ts'
import { newAbiValue } from './ethereum-values.ts'
import type { Heap, Pointer } from './heap.ts'
import { newQuantity } from './numbers.ts'
import { TYPE } from './type-ids.ts'

export interface EventTrigger {
  readonly header: RpcHeader
  readonly transaction: RpcTransaction
  readonly log: RpcLog
  readonly parameters: readonly NamedValue[]
  readonly receipt?: RpcReceipt
}

export interface CallTrigger {
  readonly header: RpcHeader
  readonly transaction: RpcTransaction
  readonly call: Call
  readonly inputs: readonly NamedValue[]
  readonly outputs: readonly NamedValue[]
}

// Some chains leave out fields that mean nothing to them.
const NO_ADDRESS = `0x${'0'.repeat(40)}`
const NO_HASH = `0x${'0'.repeat(64)}`
const ZERO = '0x0'

const hexOrNull = (heap: Heap, hex?: string | null): Pointer => (hex ? heap.newHex(hex) : 0)

const quantityOrNull = (heap: Heap, hex?: string | null): Pointer =>
  hex ? newQuantity(heap, hex) : 0

const ABSENT_BLOCK = Array.from({ length: 15 }, (_, field) => absentAt(field))
const ABSENT_TRANSACTION = ABSENT_BLOCK.slice(0, 9)

function newPartialBlock(heap: Heap, { hash, number, timestamp }: RpcHeader): Pointer {
  const fields = [...ABSENT_BLOCK]
  fields[0] = heap.newHex(hash)
  fields[7] = newQuantity(heap, number)
  fields[10] = newQuantity(heap, timestamp)
  return heap.newObject(TYPE.block, fields)
}

function newPartialTransaction(heap: Heap, { hash, transactionIndex }: RpcTransaction): Pointer {
  const fields = [...ABSENT_TRANSACTION]
  fields[0] = heap.newHex(hash)
  fields[1] = newQuantity(heap, transactionIndex)
  return heap.newObject(TYPE.transaction, fields)
}

export function newBlock(heap: Heap, header: RpcHeader): Pointer {
  if (header.isPartial) return newPartialBlock(heap, header)
  return heap.newObject(TYPE.block, [
    heap.newHex(header.hash),
    heap.newHex(header.parentHash ?? NO_HASH),
    heap.newHex(header.sha3Uncles ?? NO_HASH),
    heap.newHex(header.miner ?? NO_ADDRESS),
    heap.newHex(header.stateRoot ?? NO_HASH),
    heap.newHex(header.transactionsRoot ?? NO_HASH),
    heap.newHex(header.receiptsRoot ?? NO_HASH),
    newQuantity(heap, header.number),
    newQuantity(heap, header.gasUsed ?? ZERO),
    newQuantity(heap, header.gasLimit ?? ZERO),
    newQuantity(heap, header.timestamp),
    newQuantity(heap, header.difficulty ?? ZERO),
    newQuantity(heap, header.totalDifficulty ?? ZERO),
    quantityOrNull(heap, header.size),
    quantityOrNull(heap, header.baseFeePerGas),
  ])
}

function newTransaction(heap: Heap, transaction: RpcTransaction): Pointer {
  if (transaction.isPartial) return newPartialTransaction(heap, transaction)
  return heap.newObject(TYPE.transaction, [
    heap.newHex(transaction.hash),
    newQuantity(heap, transaction.transactionIndex),
    heap.newHex(transaction.from ?? NO_ADDRESS),
    hexOrNull(heap, transaction.to),
    newQuantity(heap, transaction.value ?? ZERO),
    newQuantity(heap, transaction.gas ?? ZERO),
    newQuantity(heap, transaction.gasPrice ?? ZERO),
    heap.newHex(transaction.input ?? '0x'),
    newQuantity(heap, transaction.nonce ?? ZERO),
  ])
}

function newParameters(heap: Heap, parameters: readonly NamedValue[]): Pointer {
  const items = parameters.map(({ name, value }) =>
    heap.newPair(TYPE.parameter, heap.newName(name), newAbiValue(heap, value)),
  )
  return heap.newArray(TYPE.parameters, items)
}

function newLog(heap: Heap, log: RpcLog): Pointer {
  const [transactionLogIndex, logType] = [0, 0]
  return heap.newObject(TYPE.log, [
    heap.newHex(log.address),
    heap.newArray(
      TYPE.topics,
      log.topics.map((topic) => heap.newHex(topic)),
    ),
    heap.newHex(log.data),
    heap.newHex(log.blockHash),
    newQuantity(heap, log.blockNumber),
    heap.newHex(log.transactionHash),
    newQuantity(heap, log.transactionIndex),
    newQuantity(heap, log.logIndex),
    transactionLogIndex,
    logType,
    heap.newObject(TYPE.wrappedBool, [log.removed ? 1 : 0]),
  ])
}

function newReceipt(heap: Heap, receipt: RpcReceipt): Pointer {
  return heap.newObject(TYPE.receipt, [
    heap.newHex(receipt.transactionHash),
    newQuantity(heap, receipt.transactionIndex),
    heap.newHex(receipt.blockHash),
    newQuantity(heap, receipt.blockNumber),
    newQuantity(heap, receipt.cumulativeGasUsed),
    newQuantity(heap, receipt.gasUsed),
    hexOrNull(heap, receipt.contractAddress),
    heap.newArray(
      TYPE.logs,
      receipt.logs.map((log) => newLog(heap, log)),
    ),
    quantityOrNull(heap, receipt.status),
    hexOrNull(heap, receipt.root),
    heap.newHex(receipt.logsBloom ?? '0x'),
  ])
}

export function newEvent(heap: Heap, trigger: EventTrigger): Pointer {
  const { log, receipt } = trigger
  const logType = 0
  return heap.newObject(TYPE.event, [
    heap.newHex(log.address),
    newQuantity(heap, log.logIndex),
    // Graph Node gives the index in the block as `transactionLogIndex` too.
    newQuantity(heap, log.logIndex),
    logType,
    heap.newRepeated(trigger.header, newBlock),
    heap.newRepeated(trigger.transaction, newTransaction),
    newParameters(heap, trigger.parameters),
    receipt ? newReceipt(heap, receipt) : 0,
  ])
}

export function newCall(heap: Heap, trigger: CallTrigger): Pointer {
  return heap.newObject(TYPE.call, [
    heap.newHex(trigger.call.to),
    heap.newHex(trigger.call.from),
    heap.newRepeated(trigger.header, newBlock),
    heap.newRepeated(trigger.transaction, newTransaction),
    newParameters(heap, trigger.inputs),
    newParameters(heap, trigger.outputs),
  ])
}
