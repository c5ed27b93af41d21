// One operation for each host function, taking and giving text.
import {
  Address,
  BigDecimal,
  BigInt,
  ByteArray,
  Bytes,
  crypto,
  DataSourceContext,
  dataSource,
  Entity,
  ens,
  ethereum,
  ipfs,
  JSONValue,
  JSONValueKind,
  json,
  log,
  store,
  Value,
  ValueKind,
  YAMLValue,
  yaml,
} from '@graphprotocol/graph-ts'
import { Probe, Probe__echoInputPairStruct } from '../generated/Probe/Probe'
import { Counter, Sample } from '../generated/schema'
import { Document } from '../generated/templates'
import { say, show, showAll } from './lines'

let runs = 0
const remembered: string[] = []

export function showJson(value: JSONValue): string {
  if (value.kind == JSONValueKind.NULL) return 'null'
  if (value.kind == JSONValueKind.BOOL) return value.toBool().toString()
  if (value.kind == JSONValueKind.NUMBER) return changetype<string>(value.data as u32)
  if (value.kind == JSONValueKind.STRING) return `'${value.toString()}'`
  if (value.kind == JSONValueKind.ARRAY) {
    return `[${value
      .toArray()
      .map<string>((item) => showJson(item))
      .join(',')}]`
  }
  const entries = value.toObject().entries
  return `{${entries.map<string>((entry) => `${entry.key}:${showJson(entry.value)}`).join(',')}}`
}

function showYaml(value: YAMLValue): string {
  if (value.isNull()) return 'null'
  if (value.isBool()) return value.toBool().toString()
  if (value.isNumber()) return value.toNumber()
  if (value.isString()) return `'${value.toString()}'`
  if (value.isTagged()) return `${value.toTagged().tag} ${showYaml(value.toTagged().value)}`
  if (value.isArray())
    return `[${value
      .toArray()
      .map<string>((item) => showYaml(item))
      .join(',')}]`
  const entries = value.toObject().entries
  return `{${entries.map<string>((entry) => `${showYaml(entry.key)}:${showYaml(entry.value)}`).join(',')}}`
}

function showValue(value: Value): string {
  return value.kind == ValueKind.TIMESTAMP ? value.toTimestamp().toString() : value.displayData()
}

function showEntity(entity: Entity | null): string {
  if (entity === null) return 'null'
  return entity.entries.map<string>((entry) => `${entry.key}=${showValue(entry.value)}`).join(' ')
}

function onIntegers(operation: string, x: BigInt, b: string): string {
  if (operation == 'hex') return x.toHexString()
  if (operation == 'bytes') return changetype<Bytes>(x).toHexString()
  if (operation == 'divDecimal') return x.divDecimal(BigDecimal.fromString(b)).toString()
  const y = BigInt.fromString(b)
  if (operation == '+') return x.plus(y).toString()
  if (operation == '-') return x.minus(y).toString()
  if (operation == '*') return x.times(y).toString()
  if (operation == '/') return x.div(y).toString()
  if (operation == '%') return x.mod(y).toString()
  if (operation == '|') return x.bitOr(y).toString()
  if (operation == '&') return x.bitAnd(y).toString()
  if (operation == '<<') return x.leftShift(y.toI32() as u8).toString()
  if (operation == '>>') return x.rightShift(y.toI32() as u8).toString()
  return x.pow(y.toI32() as u8).toString()
}

function onDecimals(operation: string, x: BigDecimal, y: BigDecimal): string {
  if (operation == '+') return x.plus(y).toString()
  if (operation == '-') return x.minus(y).toString()
  if (operation == '*') return x.times(y).toString()
  if (operation == '/') return x.div(y).toString()
  return x.equals(y).toString()
}

function onDocuments(operation: string, text: string): string {
  const bytes = Bytes.fromUTF8(text)
  if (operation == 'json') return showJson(json.fromBytes(bytes))
  if (operation == 'yaml') return showYaml(yaml.fromBytes(bytes))
  if (operation == 'tryJson') {
    const result = json.try_fromBytes(bytes)
    return result.isOk ? showJson(result.value) : 'invalid'
  }
  if (operation == 'tryYaml') {
    const result = yaml.try_fromBytes(bytes)
    return result.isOk ? showYaml(result.value) : 'invalid'
  }
  if (operation == 'i64') return json.toI64(text).toString()
  if (operation == 'u64') return json.toU64(text).toString()
  if (operation == 'f64') return json.toF64(text).toString()
  return json.toBigInt(text).toString()
}

function onChain(operation: string, probe: Address, a: string, b: string): string {
  if (operation == 'balance') return ethereum.getBalance(Address.fromString(a)).toString()
  if (operation == 'hasCode') {
    return ethereum.hasCode(a == '' ? probe : Address.fromString(a)).inner.toString()
  }
  if (operation == 'recode') {
    const value = ethereum.decode(a, Bytes.fromHexString(b))
    if (value === null) return 'null'
    return `${show(value)} same=${ethereum.encode(value)!.toHexString() == b}`
  }
  const pair = changetype<Probe__echoInputPairStruct>([
    ethereum.Value.fromI32(I32.parseInt(a)),
    ethereum.Value.fromStringArray(['x', 'é']),
  ])
  const contract = Probe.bind(b == '' ? probe : Address.fromString(b))
  if (operation == 'echo') return showAll(contract.echo(pair).value0)
  return contract.try_echo(pair).reverted ? 'reverted' : 'answered'
}

function countAll(counters: i32): void {
  for (let at = 0; at < counters; at++) {
    const counter = new Counter(`many ${at}`)
    const before = Counter.load(counter.id)
    counter.value = before === null ? 1 : before.value + 1
    counter.save()
  }
}

function onStore(operation: string, a: string, b: string): string {
  if (operation == 'get') return showEntity(store.get(a, b))
  if (operation == 'inBlock') return showEntity(store.get_in_block(a, b))
  if (operation == 'remove') store.remove(a, b)
  if (operation == 'setField') {
    const entity = new Entity()
    entity.setI32(b, 1)
    store.set(a, '0x02', entity)
  }
  if (operation == 'count') countAll(I32.parseInt(a))
  if (operation == 'sample') {
    const sample = new Sample(Bytes.fromHexString('0x01'))
    sample.int = -5
    sample.int8 = -5_000_000_000
    sample.time = 1_700_000_000_000_000
    sample.decimal = BigDecimal.fromString('-1.50')
    sample.flag = true
    sample.list = [BigInt.fromI32(-129), BigInt.fromI32(128)]
    sample.save()
  }
  return 'done'
}

function recurse(depth: i32): i32 {
  return depth == 0 ? runs++ : recurse(depth - 1) + recurse(depth - 1)
}

function misbehave(operation: string, a: string): string {
  say('before the fault')
  if (operation == 'assert') assert(false, a)
  if (operation == 'critical') log.critical(a, [])
  if (operation == 'trap') unreachable()
  if (operation == 'ens') ens.nameByHash(a)
  if (operation == 'recurse') recurse(I32.parseInt(a))
  while (operation == 'loop') runs++
  while (operation == 'allocate') runs += new ByteArray(1 << 24).length
  if (operation == 'hoard') {
    const counter = new Counter('x'.repeat(1 << 20))
    counter.value = 1
    while (runs >= 0) counter.save()
  }
  return 'survived'
}

export function operate(event: ethereum.Event, name: string, a: string, b: string): string {
  const group = name.split(' ')[0]
  const operation = name.slice(group.length + 1)
  if (group == 'int') return onIntegers(operation, BigInt.fromString(a), b)
  if (group == 'decimal') {
    return onDecimals(operation, BigDecimal.fromString(a), BigDecimal.fromString(b))
  }
  if (group == 'parse') return onDocuments(operation, a)
  if (group == 'chain') return onChain(operation, event.address, a, b)
  if (group == 'store') return onStore(operation, a, b)
  if (group == 'fault') return misbehave(operation, a)
  if (name == 'keccak') return crypto.keccak256(Bytes.fromUTF8(a)).toHexString()
  if (name == 'base58') return Bytes.fromHexString(a).toBase58()
  if (name == 'text') return Bytes.fromHexString(a).toString()
  if (name == 'address') return Address.fromString(a).toHexString()
  if (name == 'context') return showEntity(dataSource.context())
  if (name == 'remember') return `${++runs} ${remembered.push(a)}`
  if (name == 'cat') {
    const content = ipfs.cat(a)
    return content === null ? 'null' : content.toString()
  }
  if (name == 'log') log.warning(a, [b])
  if (name == 'map') ipfs.mapJSON(a, 'handleLine', Value.fromString(b))
  if (name == 'create') dataSource.create(a, [b])
  if (name == 'file') {
    const context = new DataSourceContext()
    context.setString('note', b)
    Document.createWithContext(a, context)
  }
  return name == 'detail' ? detail(event, a) : 'done'
}

/** Reads a field that a log does not give: by the mapping, by the host, or only to test for null. */
function detail(event: ethereum.Event, field: string): string {
  const block = event.block
  const sent = event.transaction
  if (field == 'from') return sent.from.toHexString()
  if (field == 'input') return sent.input.length.toString()
  if (field == 'parent') return block.parentHash.toHexString()
  if (field == 'to') return sent.to === null ? 'creation' : 'call'
  if (field == 'size') return block.size === null ? 'none' : 'some'
  if (field == 'baseFee') return block.baseFeePerGas === null ? 'none' : 'some'
  return `${block.number} ${block.timestamp} ${block.hash.toHex()} ${sent.hash.toHex()} ${sent.index}`
}
