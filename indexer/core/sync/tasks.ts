// Which handlers a block calls for, in Graph Node's order: `once` block handlers; then for each
// transaction its events and then its calls; then `call` block handlers; then the other ones.

import type { Call, RpcHeader, RpcLog, RpcTransaction } from '../chain/types.ts'
import type { BlockFilter } from '../manifest/types.ts'
import { noEvent, noFunction } from '../manifest/warnings.ts'
import type { Hex } from '../values/value.ts'
import { CutOffError, MappingError } from '../wasm/errors.ts'
import type { Heap, Pointer } from '../wasm/heap.ts'
import { newBlock, newCall, newEvent } from '../wasm/triggers.ts'
import type { BlockData } from './batch.ts'
import { bindingsFor, isActive, type Source, type SourceSet } from './source-set.ts'

/** One run of one handler. */
export interface Task {
  readonly source: Source
  readonly handler: string
  readonly transaction?: RpcTransaction
  readonly header?: RpcHeader
  /** Writes the handler's argument. */
  write(heap: Heap): Pointer
}

const failing =
  (message: string, Failure = MappingError) =>
  (): never => {
    throw new Failure(message)
  }

const transactionOf = (block: BlockData, hash: Hex): RpcTransaction =>
  block.transactions.get(hash) as RpcTransaction

function eventTask(block: BlockData, log: RpcLog, source: Source): Task | undefined {
  const transaction = transactionOf(block, log.transactionHash)
  let task: Task | undefined
  for (const { decode, handler, event, receipt: wantsReceipt } of bindingsFor(source, log)) {
    if (!decode) {
      return {
        source,
        handler,
        transaction,
        write: failing(noEvent(source.abi, event), CutOffError),
      }
    }
    // ERC-20 and ERC-721 transfers share a first topic, and only decoding tells them apart.
    const parameters = decode(log.topics, log.data)
    if (!parameters) continue
    const receipt = wantsReceipt ? block.receipts.get(log.transactionHash) : undefined
    const trigger = { header: block.header, transaction, log, parameters, receipt }
    const write: Task['write'] = task
      ? failing(`Multiple handlers defined for event \`${event}\`, only one is supported`)
      : (heap) => newEvent(heap, trigger)
    task = { source, handler, transaction, header: block.header, write }
  }
  return task
}

function callTask(block: BlockData, call: Call, source: Source): Task | undefined {
  const binding = source.calls.get(call.input.slice(0, 10))
  if (!binding) return undefined
  const { handler, decode } = binding
  const transaction = transactionOf(block, call.transactionHash)
  if (!decode) {
    const write = failing(noFunction(source.abi, binding.function), CutOffError)
    return { source, handler, transaction, write }
  }
  const inputs = decode.inputs(`0x${call.input.slice(10)}`)
  if (!inputs) return undefined
  const outputs = decode.outputs(call.output)
  const write: Task['write'] = outputs
    ? (heap) => newCall(heap, { header: block.header, transaction, call, inputs, outputs })
    : failing(`Decoding function outputs for the call failed, raw output: ${call.output}`)
  return { source, handler, transaction, header: block.header, write }
}

function blockTasks(
  block: BlockData,
  sources: readonly Source[],
  isDue: (filter: BlockFilter | undefined, age: number) => boolean,
): Task[] {
  return sources.flatMap((source) =>
    source.mapping.blockHandlers
      .filter(({ filter }) => isDue(filter, block.number - source.startBlock))
      // Only a template can have two that are due, and then the first is used.
      .slice(0, 1)
      .map(({ handler }) => ({
        source,
        handler,
        header: block.header,
        write: (heap) => newBlock(heap, block.header),
      })),
  )
}

const withoutRepeats = <T>(items: readonly T[], isSame: (a: T, b: T) => boolean): T[] =>
  items.filter((item, at) => at === 0 || !isSame(item, items[at - 1] as T))

const isSameCall = (a: Call, b: Call): boolean =>
  Object.entries(a).every(
    ([key, value]) => key === 'traceAddress' || value === b[key as keyof Call],
  )

function compareCalls(a: Call, b: Call): number {
  const at = a.traceAddress.findIndex((step, depth) => step !== b.traceAddress[depth])
  const inTree =
    at < 0
      ? a.traceAddress.length - b.traceAddress.length
      : (a.traceAddress[at] ?? -1) - (b.traceAddress[at] ?? -1)
  return a.transactionIndex - b.transactionIndex || inTree
}

function eventTasks(block: BlockData, sources: SourceSet): Task[] {
  const logs = withoutRepeats(
    block.logs.toSorted((a, b) => Number(a.logIndex) - Number(b.logIndex)),
    (a, b) => a.logIndex === b.logIndex && a.transactionHash === b.transactionHash,
  )
  const tasks: Task[] = []
  for (const log of logs) {
    for (const source of sources.at(log.address.toLowerCase())) {
      const task = eventTask(block, log, source)
      if (task) tasks.push(task)
    }
  }
  return tasks
}

export function tasksOf(block: BlockData, sources: SourceSet): Task[] {
  const calls = block.calls.toSorted(compareCalls)
  // Graph Node takes two calls in a row that agree in everything for one.
  const handledCalls = withoutRepeats(
    calls.filter((call) =>
      sources.at(call.to).some((each) => each.calls.has(call.input.slice(0, 10))),
    ),
    isSameCall,
  ).filter((call) => block.receipts.get(call.transactionHash)?.status !== '0x0')
  const inTransactions = [
    ...eventTasks(block, sources),
    ...handledCalls.flatMap((call) =>
      sources.at(call.to).flatMap((each) => callTask(block, call, each) ?? []),
    ),
  ]
  if (handledCalls.length > 0) {
    const indexOf = (task: Task): number => Number(task.transaction?.transactionIndex)
    inTransactions.sort((a, b) => indexOf(a) - indexOf(b))
  }
  const afterCalls = calls.map(({ to }) =>
    blockTasks(block, sources.at(to), (filter) => filter?.kind === 'call'),
  )
  return [
    ...blockTasks(
      block,
      sources.withBlockHandlers,
      (filter, age) => filter?.kind === 'once' && age === 0,
    ),
    ...inTransactions,
    ...withoutRepeats(
      afterCalls.filter((tasks) => tasks.length > 0),
      ([a], [b]) => a?.source.address === b?.source.address,
    ).flat(),
    ...blockTasks(block, sources.withBlockHandlers, (filter, age) =>
      filter?.kind === 'polling' ? age % filter.every === 0 : !filter,
    ),
  ].filter(({ source }) => isActive(source, block.number))
}
