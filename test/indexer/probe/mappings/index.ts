import {
  DataSourceContext,
  dataSource,
  ethereum,
  JSONValue,
  store,
  Value,
} from '@graphprotocol/graph-ts'
import { Added, Probe, Run, Spawned } from '../generated/Probe/Probe'
import { Bucket, Item } from '../generated/schema'
import { Child } from '../generated/templates'
import { say, showParameters } from './lines'
import { operate, showJson } from './operations'

export function handleRun(event: Run): void {
  say(operate(event, event.params.operation, event.params.a, event.params.b))
}

export function handleLine(value: JSONValue, userData: Value): void {
  say(`${userData.toString()} ${showJson(value)}`)
}

export function handleMixed(event: ethereum.Event): void {
  const block = event.block
  const sent = event.transaction
  const receipt = event.receipt!
  say(showParameters(event.parameters))
  say(`${block.hash.toHex()} ${block.parentHash.toHex()} ${block.stateRoot.toHex()}`)
  say(
    `${block.number} ${block.timestamp} ${block.gasUsed} ${block.gasLimit} ${block.baseFeePerGas!}`,
  )
  say(`${sent.hash.toHex()} ${sent.from.toHex()} ${sent.to!.toHex()} ${sent.input.toHex()}`)
  say(`${sent.index} ${sent.value} ${sent.gasLimit} ${sent.gasPrice} ${sent.nonce}`)
  say(`${receipt.status} ${receipt.gasUsed} ${receipt.logs[0].topics[0].toHex()} ${event.logIndex}`)
}

export function handleSpawned(event: Spawned): void {
  const context = new DataSourceContext()
  context.setBigInt('born', event.block.number)
  Child.createWithContext(event.params.child, context)
  Child.createWithContext(event.params.child, context)
  say('spawned')
}

/** Creates, updates and removes entities, and reads the contract. */
export function handleAdded(event: Added): void {
  const id = event.params.key.toString()
  const bucket = new Bucket(id)
  bucket.total = Probe.bind(event.address).total()
  bucket.save()
  const items = bucket.items.load()
  if (items.length > 2) store.remove('Item', items[0].id)
  const item = new Item(`${id}-${event.params.amount}`)
  item.bucket = id
  item.save()
  say(`added ${event.params.amount} to ${items.length} items, total ${bucket.total}`)
}

export function handleEvent(event: ethereum.Event): void {
  say(`event ${event.block.number}: ${showParameters(event.parameters)}`)
}

export function handleCall(call: ethereum.Call): void {
  const caller = call.from == call.transaction.from ? 'sender' : 'contract'
  const values = `${showParameters(call.inputValues)} -> ${showParameters(call.outputValues)}`
  say(`call by ${caller}: ${values}`)
}

export function handleOnce(block: ethereum.Block): void {
  say(`once ${block.number} on ${dataSource.network()}`)
}

export function handleBlock(block: ethereum.Block): void {
  say(`block ${block.number}`)
}

export function handleBlockWithCall(block: ethereum.Block): void {
  say(`block with call ${block.number}`)
}
