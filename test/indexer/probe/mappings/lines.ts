import { ethereum } from '@graphprotocol/graph-ts'
import { Counter, Line } from '../generated/schema'

export function say(text: string): void {
  let counter = Counter.load('lines')
  if (counter === null) {
    counter = new Counter('lines')
    counter.value = 0
  }
  counter.value = counter.value + 1
  counter.save()
  const line = new Line(counter.value)
  line.text = text
  line.save()
}

export function show(value: ethereum.Value): string {
  const kind = value.kind
  if (kind == ethereum.ValueKind.ADDRESS) return value.toAddress().toHexString()
  if (kind == ethereum.ValueKind.BOOL) return value.toBoolean().toString()
  if (kind == ethereum.ValueKind.STRING) return `"${value.toString()}"`
  if (kind == ethereum.ValueKind.TUPLE) return `(${showAll(value.toTuple())})`
  if (kind == ethereum.ValueKind.INT || kind == ethereum.ValueKind.UINT) {
    return value.toBigInt().toString()
  }
  if (kind == ethereum.ValueKind.BYTES || kind == ethereum.ValueKind.FIXED_BYTES) {
    return value.toBytes().toHexString()
  }
  return `[${showAll(value.toArray())}]`
}

export function showAll(values: ethereum.Value[]): string {
  return values.map<string>((value) => show(value)).join(',')
}

export function showParameters(parameters: ethereum.EventParam[]): string {
  return parameters.map<string>((each) => `${each.name}=${show(each.value)}`).join(' ')
}
