import { Bytes, dataSource, ethereum } from '@graphprotocol/graph-ts'
import { Counter, File } from '../generated/schema'
import { Document } from '../generated/templates'
import { say, showParameters } from './lines'

// Set when the module starts, and different for each data source.
const context = dataSource.context()

export function handlePoked(event: ethereum.Event): void {
  const born = context.getBigInt('born').toString()
  const isOwn = dataSource.address() == event.address
  say(`child of block ${born}: ${showParameters(event.parameters)} own=${isOwn}`)
}

export function handleChildBlock(block: ethereum.Block): void {
  say(`child block ${block.number}`)
}

export function handleFile(content: Bytes): void {
  const text = content.toString()
  if (text == 'trespass') Counter.load('lines')
  if (text.startsWith('Qm')) Document.create(text)
  const file = new File(dataSource.stringParam())
  file.content = text
  file.note = context.isSet('note') ? context.getString('note') : ''
  file.save()
}
